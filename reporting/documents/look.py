"""An organisation's colour and logo, made safe to print."""

import re
from dataclasses import dataclass
from functools import lru_cache
from io import BytesIO

from PIL import Image, ImageOps

ACCENT = "#14476b"
LOGO_PIXELS = (1200, 400)  # over 500 dots per inch where it is printed
LARGEST_LOGO = 25_000_000  # pixels


class LookError(ValueError):
    """The colour or the logo cannot be used."""


@dataclass(frozen=True, slots=True)
class Look:
    accent: str = ACCENT
    logo: bytes | None = None  # PNG or JPEG
    draft: bool = False

    def __post_init__(self) -> None:
        if not re.fullmatch(r"#[0-9a-fA-F]{6}", self.accent):
            raise LookError(f"“{self.accent}” is not a colour. Write it like {ACCENT}.")
        if self.logo:
            _printable(self.logo)

    @property
    def ink(self) -> str:
        """The accent, darkened until text in it has a contrast of 4.5 on white (WCAG 1.4.3)."""
        channels = list(bytes.fromhex(self.accent[1:]))
        while 1.05 / (_luminance(channels) + 0.05) < 4.5:
            channels = [int(channel * 0.95) for channel in channels]
        return f"#{bytes(channels).hex()}"

    @property
    def logo_png(self) -> bytes | None:
        return _printable(self.logo) if self.logo else None


def _luminance(channels: list[int]) -> float:
    shares = [channel / 255 for channel in channels]
    red, green, blue = (s / 12.92 if s <= 0.04045 else ((s + 0.055) / 1.055) ** 2.4 for s in shares)
    return float(0.2126 * red + 0.7152 * green + 0.0722 * blue)


@lru_cache(maxsize=8)
def _printable(logo: bytes) -> bytes:
    """Redrawn in RGB on white: PDF/A allows no CMYK here, and the file's metadata stays behind."""
    try:
        # Loading WeasyPrint makes Pillow accept a file that is cut short.
        Image.open(BytesIO(logo), formats=["PNG", "JPEG"]).verify()
        with Image.open(BytesIO(logo), formats=["PNG", "JPEG"]) as opened:
            too_large = opened.width * opened.height > LARGEST_LOGO
            image = None if too_large else ImageOps.exif_transpose(opened).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise LookError("The logo cannot be read. Save it as a PNG or JPEG file.") from None
    if image is None:
        raise LookError("The logo has over 25 million pixels. Save a smaller copy.")
    image.thumbnail(LOGO_PIXELS)
    flat = Image.new("RGB", image.size, "white")
    flat.paste(image, mask=image)
    saved = BytesIO()
    flat.save(saved, "PNG")
    return saved.getvalue()
