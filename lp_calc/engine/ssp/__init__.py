"""Clause 1.7: the ETCS static speed profile (SSP) against the speeds used for Lp."""
