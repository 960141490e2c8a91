"""Inputs for the lessons on points."""

AWKWARD = {
    "one point": "3, 4",
    "one number": "5",
    "all equal": "1, 1 / 1, 1 / 1, 1",
    "decimals": "x, y, value / 0.1, 0.2, 0.1 / 0.3, -0.2, 0.2 / 1e-9, 5e8, 0.7",
    "huge": "1e200, 1, 1 / -1e200, 2, 1 / 123456789012345678901234567890, 3, 1",
}
