"""QR codes (ISO/IEC 18004) for web addresses: bytes, at level M, up to version 10."""

from __future__ import annotations

import re
from itertools import product, zip_longest
from typing import NamedTuple

Modules = list[list[bool]]  # a code's squares, row by row; True is dark
_Place = tuple[int, int]  # row and column


class _Version(NamedTuple):
    """One size of code."""

    number: int
    correction_bytes: int  # in each block
    blocks: tuple[int, ...]  # the data bytes of each block
    alignment: tuple[int, ...]  # the rows and columns of the alignment marks

    @property
    def size(self) -> int:
        """The number of modules along a side."""
        return 17 + 4 * self.number

    @property
    def length_bits(self) -> int:
        """The number of bits that state the length of the text."""
        return 8 if self.number < 10 else 16

    @property
    def capacity(self) -> int:
        """The bytes that are left for the text, after its length and a byte for the mode and the terminator."""
        return sum(self.blocks) - self.length_bits // 8 - 1


_VERSIONS = (
    _Version(1, correction_bytes=10, blocks=(16,), alignment=()),
    _Version(2, correction_bytes=16, blocks=(28,), alignment=(6, 18)),
    _Version(3, correction_bytes=26, blocks=(44,), alignment=(6, 22)),
    _Version(4, correction_bytes=18, blocks=(32, 32), alignment=(6, 26)),
    _Version(5, correction_bytes=24, blocks=(43, 43), alignment=(6, 30)),
    _Version(6, correction_bytes=16, blocks=(27, 27, 27, 27), alignment=(6, 34)),
    _Version(7, correction_bytes=18, blocks=(31, 31, 31, 31), alignment=(6, 22, 38)),
    _Version(8, correction_bytes=22, blocks=(38, 38, 39, 39), alignment=(6, 24, 42)),
    _Version(9, correction_bytes=22, blocks=(36, 36, 36, 37, 37), alignment=(6, 26, 46)),
    _Version(10, correction_bytes=26, blocks=(43, 43, 43, 43, 44), alignment=(6, 28, 50)),
)
LONGEST = _VERSIONS[-1].capacity
# A mask inverts the modules for which it gives 0.
_MASKS = (
    lambda y, x: (y + x) % 2,
    lambda y, x: y % 2,
    lambda y, x: x % 3,
    lambda y, x: (y + x) % 3,
    lambda y, x: (y // 2 + x // 3) % 2,
    lambda y, x: y * x % 2 + y * x % 3,
    lambda y, x: (y * x % 2 + y * x % 3) % 2,
    lambda y, x: ((y + x) % 2 + y * x % 3) % 2,
)
_BYTE_MODE = "0100"
_TERMINATOR = "0000"
_PADDING = b"\xec\x11"
_FIELD_POLYNOMIAL = 0x11D
_FORMAT_POLYNOMIAL = 0x537
_FORMAT_MASK = 0x5412
_VERSION_POLYNOMIAL = 0x1F25
_TIMING_LINE = 6  # the row, and the column, of alternating modules
_LONG_RUN = re.compile("0{5,}|1{5,}")
_LIKE_A_FINDER = re.compile("(?=00001011101|10111010000)")  # a finder's 1011101 beside four light modules
_FINDER_PENALTY = 40


def _multiply(a: int, b: int) -> int:
    """Multiplies two bytes in the code's field of 256 elements."""
    result = 0
    for bit in reversed(range(8)):
        result <<= 1
        if result > 0xFF:
            result ^= _FIELD_POLYNOMIAL
        if b >> bit & 1:
            result ^= a
    return result


def _correction(data: bytes, count: int) -> list[int]:
    """Returns the Reed-Solomon correction bytes of a block, which are the remainder of a polynomial division."""
    divisor = [1]
    root = 1
    for _ in range(count):
        divisor = [a ^ _multiply(b, root) for a, b in zip([*divisor, 0], [0, *divisor])]
        root = _multiply(root, 2)
    remainder = [0] * count
    for byte in data:
        lead = byte ^ remainder[0]
        remainder = [a ^ _multiply(b, lead) for a, b in zip([*remainder[1:], 0], divisor[1:])]
    return remainder


def _message_bits(data: bytes, version: _Version) -> str:
    """Returns the bits to draw: the padded data and then its correction, taking a byte from each block in turn."""
    length = f"{len(data):0{version.length_bits}b}"
    bits = _BYTE_MODE + length + "".join(f"{byte:08b}" for byte in data) + _TERMINATOR
    padded = int(bits, 2).to_bytes(len(bits) // 8, "big") + _PADDING * sum(version.blocks)
    blocks = []
    for size in version.blocks:
        blocks.append(padded[:size])
        padded = padded[size:]
    corrections = [_correction(block, version.correction_bytes) for block in blocks]
    interleaved: list[int] = []
    for column in (*zip_longest(*blocks), *zip(*corrections)):
        interleaved += [byte for byte in column if byte is not None]
    return "".join(f"{byte:08b}" for byte in interleaved)


def _with_check_bits(value: int, divisor: int) -> int:
    """Appends to the value the remainder of its division by a polynomial (a BCH code)."""
    width = divisor.bit_length() - 1
    remainder = value << width
    while remainder.bit_length() > width:
        remainder ^= divisor << (remainder.bit_length() - width - 1)
    return value << width | remainder


def _square_mark(centre: _Place, radius: int, light_rings: tuple[int, ...]) -> dict[_Place, bool]:
    """Returns the modules of a mark that is made of squares inside one another."""
    y, x = centre
    modules = {}
    for down, across in product(range(-radius, radius + 1), repeat=2):
        ring = max(abs(down), abs(across))
        modules[y + down, x + across] = ring not in light_rings
    return modules


def _position_marks(version: _Version) -> dict[_Place, bool]:
    """Returns the timing lines, finders and alignment marks that a reader finds its way by."""
    size = version.size
    modules = {}
    for i in range(size):
        modules[_TIMING_LINE, i] = i % 2 == 0
        modules[i, _TIMING_LINE] = i % 2 == 0
    for centre in ((3, 3), (3, size - 4), (size - 4, 3)):
        modules.update(_square_mark(centre, radius=4, light_rings=(2, 4)))
    under_finders = ((6, 6), (6, size - 7), (size - 7, 6))
    for centre in product(version.alignment, version.alignment):
        if centre not in under_finders:
            modules.update(_square_mark(centre, radius=2, light_rings=(1,)))
    return modules


def _format_marks(version: _Version, mask: int) -> dict[_Place, bool]:
    """Returns the modules that state the mask and, from version 7 on, the version. Each is stated twice."""
    size = version.size
    first_copy = [(y, 8) for y in (0, 1, 2, 3, 4, 5, 7, 8)] + [(8, x) for x in (7, 5, 4, 3, 2, 1, 0)]
    second_copy = [(8, size - 1 - i) for i in range(8)] + [(size - 7 + i, 8) for i in range(7)]
    format_bits = _with_check_bits(mask, _FORMAT_POLYNOMIAL) ^ _FORMAT_MASK
    modules = {(size - 8, 8): True}  # dark in every code
    for places in (first_copy, second_copy):
        for bit, place in enumerate(places):
            modules[place] = bool(format_bits >> bit & 1)
    if version.number >= 7:
        version_bits = _with_check_bits(version.number, _VERSION_POLYNOMIAL)
        for bit in range(18):
            y, x = bit // 3, size - 11 + bit % 3
            is_dark = bool(version_bits >> bit & 1)
            modules[y, x] = is_dark
            modules[x, y] = is_dark
    return modules


def _draw(bits: str, version: _Version, mask: int) -> Modules:
    """Lays the bits round the fixed marks, from the right, going up and down strips that are two modules wide."""
    size = version.size
    modules = {**_position_marks(version), **_format_marks(version, mask)}
    waiting = iter(bits)
    right_columns = (*range(size - 1, 7, -2), 5, 3, 1)  # the strips step over the timing line
    for strip, right in enumerate(right_columns):
        rows = range(size) if strip % 2 else reversed(range(size))
        for y, x in product(rows, (right, right - 1)):
            if (y, x) not in modules:
                is_set = next(waiting, "0") == "1"
                is_inverted = _MASKS[mask](y, x) == 0
                modules[y, x] = is_set != is_inverted
    return [[modules[y, x] for x in range(size)] for y in range(size)]


def _penalty(modules: Modules) -> int:
    """Scores what troubles a reader: long runs, and whatever looks like a finder."""
    penalty = 0
    for line in (*modules, *zip(*modules)):
        digits = "".join("1" if is_dark else "0" for is_dark in line)
        penalty += sum(len(run) - 2 for run in _LONG_RUN.findall(digits))
        penalty += _FINDER_PENALTY * len(_LIKE_A_FINDER.findall(digits))
    return penalty


def encode(text: str) -> Modules:
    """Returns the smallest code for a text of at most LONGEST bytes. Its picture needs a margin of four modules."""
    data = text.encode()
    version = next(version for version in _VERSIONS if len(data) <= version.capacity)
    bits = _message_bits(data, version)
    return min((_draw(bits, version, mask) for mask in range(len(_MASKS))), key=_penalty)
