"""What an organisation's logo and colour must be, to print well."""

import io
import re

from PIL import Image, ImageOps

from vehicles.errors import Refused

MAX_LOGO_BYTES = 5_000_000
MAX_LOGO_PIXELS = 25_000_000
PRINTED_SIZE = (1200, 400)
MIN_CONTRAST = 4.5  # WCAG 2.2 AA for text


def clean_logo(data: bytes) -> bytes:
    """The picture alone, as a PNG of printing size, without whatever else the file held."""
    advice = "Upload a PNG or JPEG picture of at most 5 MB and 25 megapixels."
    if len(data) > MAX_LOGO_BYTES:
        raise Refused(f"The logo is too large. {advice}")
    try:
        with Image.open(io.BytesIO(data), formats=["PNG", "JPEG"]) as opened:
            if opened.width * opened.height > MAX_LOGO_PIXELS:
                raise Refused(f"The logo is too large. {advice}")
            picture = ImageOps.exif_transpose(opened).convert("RGBA")
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError) as error:
        raise Refused(f"The logo cannot be read. {advice}") from error
    picture.thumbnail(PRINTED_SIZE)
    picture.info.clear()
    cleaned = io.BytesIO()
    picture.save(cleaned, "PNG")
    return cleaned.getvalue()


def clean_colour(colour: str) -> str:
    if not re.fullmatch(r"#[0-9a-fA-F]{6}", colour):
        raise Refused("Give the colour as # and six hexadecimal digits, such as #14476b.")
    channels = [channel / 255 for channel in bytes.fromhex(colour[1:])]
    red, green, blue = (
        value / 12.92 if value <= 0.04045 else ((value + 0.055) / 1.055) ** 2.4
        for value in channels
    )
    luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue
    if 1.05 / (luminance + 0.05) < MIN_CONTRAST:
        raise Refused("That colour would be hard to read on white. Choose a darker one.")
    return colour.lower()
