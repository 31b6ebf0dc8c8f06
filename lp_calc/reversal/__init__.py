"""Route release in a reversing move, by letter 47309/2018-SZDC-GR-O14. It controls nothing."""
