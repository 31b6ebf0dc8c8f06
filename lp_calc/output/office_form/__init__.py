"""An office's own form, filled with the result.

The workbook's XML is changed in place. A spreadsheet library would write back only what it has a
model of, and so lose text boxes, a logo in the page's header, and the printer's settings.
"""
