"""Every field that an office's form can name."""

from collections.abc import Iterator

from lp_calc.output.office_form.field_names import OWN, field_groups
from lp_calc.texts import Language, msg
from tools.references.markdown import literal, say, table


def form_fields_page(language: Language) -> Iterator[str]:
    groups = [(group.title.text(language), group.meanings) for group in field_groups()]
    groups.append((say("form-fields.own", language), {f"{OWN}…": msg("about-field.own")}))
    for title, meanings in groups:
        yield f"## {title}"
        rows = (["`{{" + name + "}}`", literal(m.text(language))] for name, m in meanings.items())
        yield table(say("form-fields.headings", language).split("|"), rows)
