"""The former home of `read_sheets`."""

from lp_calc.parsing.xlsx.workbook import read_sheets

__all__ = ["read_sheets"]
