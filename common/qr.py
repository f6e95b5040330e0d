"""QR codes (ISO/IEC 18004) for web addresses: bytes, at level M, up to version 10."""

from __future__ import annotations

import re
from itertools import product, zip_longest

Modules = list[list[bool]]
# By version: the correction bytes in each block, the data bytes of each block, and where the alignment marks lie.
_VERSIONS = (
    (10, (16,), ()), (16, (28,), (6, 18)), (26, (44,), (6, 22)), (18, (32, 32), (6, 26)), (24, (43, 43), (6, 30)),
    (16, (27,) * 4, (6, 34)), (18, (31,) * 4, (6, 22, 38)), (22, (38, 38, 39, 39), (6, 24, 42)),
    (22, (36, 36, 36, 37, 37), (6, 26, 46)), (26, (43, 43, 43, 43, 44), (6, 28, 50)),
)  # fmt: skip
LONGEST = sum(_VERSIONS[-1][1]) - 3
_MASKS = (
    lambda y, x: (y + x) % 2, lambda y, x: y % 2, lambda y, x: x % 3, lambda y, x: (y + x) % 3,
    lambda y, x: (y // 2 + x // 3) % 2, lambda y, x: y * x % 2 + y * x % 3, lambda y, x: (y * x % 2 + y * x % 3) % 2,
    lambda y, x: ((y + x) % 2 + y * x % 3) % 2,
)  # fmt: skip


def _times(a: int, b: int) -> int:
    """In the code's field of 256 elements."""
    result = 0
    for bit in reversed(range(8)):
        result = (result << 1) ^ (0x11D if result & 0x80 else 0) ^ (a if b >> bit & 1 else 0)
    return result


def _correction(data: bytes, count: int) -> list[int]:
    divisor, root = [1], 1
    for _ in range(count):
        divisor = [a ^ _times(b, root) for a, b in zip([*divisor, 0], [0, *divisor])]
        root = _times(root, 2)
    rest = [0] * count
    for byte in data:
        lead = byte ^ rest[0]
        rest = [a ^ _times(b, lead) for a, b in zip([*rest[1:], 0], divisor[1:])]
    return rest


def _bits(data: bytes, version: int) -> str:
    count, sizes, _ = _VERSIONS[version - 1]
    bits = f"0100{len(data):0{8 if version < 10 else 16}b}" + "".join(f"{byte:08b}" for byte in data) + "0000"
    filled = int(bits, 2).to_bytes(len(bits) // 8, "big") + b"\xec\x11" * sum(sizes)
    blocks = [filled[sum(sizes[:index]) :][:size] for index, size in enumerate(sizes)]
    woven = (*zip_longest(*blocks), *zip(*(_correction(block, count) for block in blocks)))
    return "".join(f"{byte:08b}" for column in woven for byte in column if byte is not None)


def _with_check(value: int, divisor: int) -> int:
    width = divisor.bit_length() - 1
    rest = value << width
    while rest.bit_length() > width:
        rest ^= divisor << (rest.bit_length() - width - 1)
    return value << width | rest


def _fixed(version: int, mask: int) -> dict[tuple[int, int], bool]:
    """The marks that a reader finds its way by, by row and column."""
    size, centres = 17 + 4 * version, _VERSIONS[version - 1][2]
    found = {place: i % 2 == 0 for i in range(size) for place in ((6, i), (i, 6))}
    finders = ((3, 3), (3, size - 4), (size - 4, 3))
    for (y, x), down, across in product(finders, range(-4, 5), range(-4, 5)):
        found[y + down, x + across] = max(abs(down), abs(across)) not in (2, 4)
    aligners = [at for at in product(centres, centres) if at not in ((6, 6), (6, size - 7), (size - 7, 6))]
    for (y, x), down, across in product(aligners, range(-2, 3), range(-2, 3)):
        found[y + down, x + across] = max(abs(down), abs(across)) != 1
    first = [*((y, 8) for y in (0, 1, 2, 3, 4, 5, 7, 8)), *((8, x) for x in (7, 5, 4, 3, 2, 1, 0))]
    second = [*((8, size - 1 - i) for i in range(8)), *((size - 7 + i, 8) for i in range(7))]
    form = _with_check(mask, 0x537) ^ 0x5412
    found.update({place: bool(form >> bit & 1) for places in (first, second) for bit, place in enumerate(places)})
    found[size - 8, 8] = True
    for bit in range(18 * (version >= 7)):
        y, x = bit // 3, size - 11 + bit % 3
        found[y, x] = found[x, y] = bool(_with_check(version, 0x1F25) >> bit & 1)
    return found


def _drawn(bits: str, version: int, mask: int) -> Modules:
    size, found, waiting = 17 + 4 * version, _fixed(version, mask), iter(bits)
    for turn, right in enumerate((*range(size - 1, 7, -2), 5, 3, 1)):
        for y, x in product(range(size)[:: 1 if turn % 2 else -1], (right, right - 1)):
            if (y, x) not in found:
                found[y, x] = (next(waiting, "0") == "1") != (_MASKS[mask](y, x) == 0)
    return [[found[y, x] for x in range(size)] for y in range(size)]


def _confusion(modules: Modules) -> int:
    """Long runs, and whatever looks like a finder, trouble a reader."""
    text = " ".join("".join("01"[dark] for dark in line) for line in (*modules, *zip(*modules)))
    runs = sum(len(run) - 2 for run in re.findall("0{5,}|1{5,}", text))
    return runs + 40 * len(re.findall("(?=00001011101|10111010000)", text))


def encode(text: str) -> Modules:
    """True is dark. The text is at most LONGEST bytes, and the picture needs a margin of four modules."""
    data = text.encode()
    version = next(n for n, (_, sizes, _) in enumerate(_VERSIONS, 1) if len(data) + 2 + (n == 10) <= sum(sizes))
    bits = _bits(data, version)
    return min((_drawn(bits, version, mask) for mask in range(len(_MASKS))), key=_confusion)
