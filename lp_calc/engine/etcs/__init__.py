"""The bits of ETCS telegrams and messages."""
