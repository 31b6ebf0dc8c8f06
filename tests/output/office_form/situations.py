"""The errors of a form, which no text file in broken/ can show."""

from tests.output.office_form.forms import DESIGN, form, with_array, with_table


def filling(content):
    def arguments(write, _):
        file = write("form.xlsx", content)
        return write("a.yaml", DESIGN), "--form", file, "--xlsx", file.with_name("out.xlsx")

    return arguments


SITUATIONS = {
    "form-without-xlsx": lambda write, _: filling(b"")(write, _)[:3],
    "form-unknown-field": filling(form({"A1": "{{lp}}"})),
    "form-field-outside-cells": filling(form(**{"{{track}}": {}})),
    "form-table-row": filling(with_table({"header": "{{track}}"})),
    "form-heading-in-formula": filling(with_table({}, cells={"A4": "=Table1[{{name}}]"})),
    "form-array": filling(with_array("C3:C4")),
    "form-no-fields": filling(form({})),
    "form-too-large": filling(form({"A1": "{{lp_m}}", "A1048576": "end"})),
}
