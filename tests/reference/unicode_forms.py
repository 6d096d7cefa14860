"""Writes the tables of UnicodeForm from Python's copy of the Unicode Character Database. Run from the root."""
import textwrap
import unicodedata

letters = [chr(code) for code in range(0x10000)]
canonical = [c for c in letters if unicodedata.decomposition(c) and "<" not in unicodedata.decomposition(c)]
forms = [c + unicodedata.normalize("NFD", c) for c in canonical]
parts = [":".join(f"{ord(c):X}" for c in form) for form in forms if max(form) <= "\uffff"]
classes = [f"{ord(c):X}:{unicodedata.combining(c):X}" for c in letters if unicodedata.combining(c)]


def constant(summary, name, words):
    lines = textwrap.fill(" ".join(words), 120, initial_indent=" " * 8, subsequent_indent=" " * 8)
    return f'    /// <summary>{summary}</summary>\n    private const string {name} = """\n{lines}\n        """;\n'


with open("src/BootstrapStats/Validation/UnicodeForm.Tables.cs", "w") as file:
    file.write(
        f"// Written by tests/reference/unicode_forms.py from Unicode {unicodedata.unidata_version}.\n"
        "namespace BootstrapStats;\n\ninternal static partial class UnicodeForm\n{\n"
        + constant("A character, and those it stands for.", "PartTable", parts) + "\n"
        + constant("A mark, and its combining class.", "ClassTable", classes) + "}\n")
