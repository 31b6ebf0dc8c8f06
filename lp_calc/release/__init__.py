"""The table of release speeds (tabulka uvolňovacích rychlostí)."""
