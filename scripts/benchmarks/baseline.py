"""What a researcher would write instead: eq. 6 in NumPy, with brentq for every root.

Prints, as JSON, the median time of five runs and the premiums, for 3 capitals and 200 books at 2020 Table 1.
"""

import json
import math
import time

import numpy as np
from scipy.optimize import brentq

R, LAMBDA, G, M, SIGMA = 0.05, 0.05, 0.5, 1.0, 1.0
FAIR, TOTAL = LAMBDA * G, R + LAMBDA


def roots(drift: float) -> tuple[float, float]:
    radical = math.sqrt(drift**2 + 2 * SIGMA**2 * TOTAL)
    return (radical - drift) / SIGMA**2, (-radical - drift) / SIGMA**2


def constants(book: float, premium: float) -> tuple[float, float, float, float, float]:
    """A1, A2, F, the boundary and h."""
    drift, jump, slope = M + book * premium, book * G, R / TOTAL
    b1, b2 = roots(drift)
    h = brentq(lambda x: 0.5 * SIGMA**2 * x**2 + drift * x + LAMBDA * math.expm1(-jump * x) - R, b2, 0)
    e1, e2 = math.exp(-b1 * jump), math.exp(b2 * jump)
    matrix = [[e1, 1, 0, slope], [b1 * e1, b2, 0, 0], [1, e2, -1, slope - 1], [b1, b2 * e2, -h, 0]]
    far = (drift - LAMBDA * jump) / R + jump - slope * (drift / TOTAL + jump)
    a1, a2, f, boundary = np.linalg.solve(matrix, [-slope * drift / TOTAL, -slope, far, 1 - slope]).tolist()
    return a1, a2, f, boundary, h


def value(capital: float, book: float, premium: float) -> float:
    drift, jump = M + book * premium, book * G
    (b1, b2), (a1, a2, f, boundary, h) = roots(drift), constants(book, premium)
    y = capital - boundary
    if y <= 0:
        return 0.0
    if y > jump:
        return (drift - LAMBDA * jump) / R + capital + f * math.exp(h * (y - jump))
    return R * (drift / TOTAL + capital) / TOTAL + a1 * math.exp(b1 * (y - jump)) + a2 * math.exp(b2 * y)


def buyer_value(capital: float, book: float, premium: float) -> float:
    jump, (b1, b2) = book * G, roots(M + book * premium)
    y = capital - constants(book, premium)[3]
    far, near = (FAIR - premium) * book / TOTAL, (M * LAMBDA - book * premium * R) / TOTAL**2
    e1, e2 = math.exp(-b1 * jump), math.exp(b2 * jump)
    matrix = [[0, 1, e1], [-1, e2, 1], [-b2, b2 * e2, b1]]
    c1, c2, c3 = np.linalg.solve(matrix, [-near, far - near - LAMBDA * jump / TOTAL, -LAMBDA / TOTAL]).tolist()
    if y > jump:
        return float(far + c1 * math.exp(b2 * (y - jump)))
    return float(LAMBDA * y / TOTAL + near + c2 * math.exp(b2 * y) + c3 * math.exp(b1 * (y - jump)))


def quotes(capital: float, book: float, target: float) -> list[float]:
    def ask(size: float) -> float:
        return float(brentq(lambda k: value(capital, size, k) - target, 0, 2 * FAIR))

    step = 1e-4 * book
    new_issue = ((book + step) * ask(book + step) - (book - step) * ask(book - step)) / (2 * step)
    return [ask(book), new_issue, brentq(lambda k: buyer_value(capital, book, k), 0, 1.001 * FAIR)]


def curves() -> list[float]:
    premiums: list[float] = []
    for capital in (-10.0, 0.0, 10.0):
        target = value(capital, 0.0, 0.0)
        for book in np.linspace(0.5, 100, 200).tolist():
            premiums += quotes(capital, book, target)
    return premiums


if __name__ == "__main__":
    times = []
    for _ in range(5):
        start = time.perf_counter()
        result = curves()
        times.append(time.perf_counter() - start)
    print(json.dumps({"milliseconds": 1000 * sorted(times)[2], "premiums": result}))
