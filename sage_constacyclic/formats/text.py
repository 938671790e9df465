"""Text as editors and spreadsheets save it: what tables and generator matrices have in common."""

import codecs
import re

# A spreadsheet's error, such as #N/A or #REF!, stands for a lost entry and starts no comment.
COMMENT = re.compile(r"#(?!N/A|[A-Z][A-Z/0]*[!?]|#+\s*[,;\t])")

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def decode_text(content: bytes) -> str:
    r"""
    Return the text in UTF-8, UTF-16, UTF-32 or a Windows code page, without invisible marks.

    EXAMPLES::

        sage: from sage_constacyclic.formats.text import decode_text
        sage: decode_text("1 0 1".encode("utf-16"))
        '1 0 1'
    """
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "utf-8")
    if encoding == "utf-8" and b"\0" in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError:
        text = content.replace(codecs.BOM_UTF8, b"").decode("cp1252", "replace")  # only prose can differ
    return re.sub("[\ufeff\u200b\x1a]", "", text)
