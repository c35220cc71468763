"""Writes tests/reference/ledger_corners.csv: synthetic hard cases for the ledger, under both priorities.

Each flow is a constant, steps and ramps, valued until closure by the sums of frictions_corners.py. The buyer's value
with lenders first comes from matching its two branches. Usage: python ledger_corners.py [ROWS [SEED]] > FILE
"""

import random
import sys
from dataclasses import asdict, dataclass, replace

import frictions_corners
import mpmath as mp
from frictions_corners import COLUMNS, FrictionalFirm, TooSlowError
from mpmath import mpf as Real

LINES = ["shareholders", "buyers", "creditors", "business", "frictions"]


@dataclass(frozen=True)
class RankedFirm(FrictionalFirm):
    priority: str

    def present(self, y: Real, changes: list[tuple[Real, Real, Real]]) -> Real:
        """The value of a flow that, at each start, steps by an amount and changes its slope by another."""
        phi, zero = self.phi(), Real(0)
        at_phi = mp.fsum(mp.exp(-phi * start) * (step + slope / phi) / phi for start, step, slope in changes)
        parts = (self.inverse([zero, -step, -slope], y - start, phi) for start, step, slope in changes)
        return self.inverse([at_phi, zero, zero], y, phi) + mp.fsum(parts)

    def claims(self, capital: Real) -> list[Real] | None:
        level, zero, one = self.boundary(), Real(0), Real(1)
        y, uncovered = capital - level, self.jump - self.collateral
        if y <= 0:
            return None

        def below(edge: Real) -> Real:
            return self.present(y, [(zero, edge, -one), (edge, zero, one)]) if edge > 0 else zero

        annuity, transfer = self.present(y, [(zero, one, zero)]), zero
        if self.priority == "lenders" and uncovered > 0:
            rest = [(zero, zero, one), (uncovered, zero, -one), (self.jump, -uncovered, zero)]
            transfer = self.lam * self.present(y, rest)
        buyers = (self.lam * self.jump - self.book * self.premium) * annuity - self.lam * below(uncovered) - transfer
        frictions = self.book * self.surcharge * annuity + (self.r * self.kappa * below(-level) if self.kappa else 0)
        return [self.value(capital), buyers, level * (1 - self.r * annuity) + transfer, -self.m * annuity, frictions]

    def buyer_value(self, capital: Real) -> Real:
        y, (b1, b2), total = capital - self.boundary(), self.roots(), self.r + self.lam
        if self.priority == "buyers" or y <= 0:
            return super().buyer_value(capital)
        far, near = ((self.lam * paid - self.premium * self.book) / total for paid in (self.jump, self.collateral))
        e1, e2 = mp.exp(-b1 * self.jump), mp.exp(b2 * self.jump)
        rows = mp.matrix([[0, 1, e1], [-1, e2, 1], [-b2, b2 * e2, b1]])
        c1, c2, c3 = mp.lu_solve(rows, mp.matrix([-near, far - near, 0]))
        if y > self.jump:
            return far + c1 * mp.exp(b2 * (y - self.jump))
        return near + c2 * mp.exp(b2 * y) + c3 * mp.exp(b1 * (y - self.jump))


def draw(rng: random.Random) -> tuple[RankedFirm, Real]:
    """A hard case with frictions or without, in which up to three parameters go to an end of their valid range."""
    plain, capital = frictions_corners.draw(rng)
    firm = RankedFirm(**asdict(plain), priority=rng.choice(["buyers", "lenders"]))
    if rng.random() < 0.4:
        firm = replace(firm, kappa=Real(0), margin=Real(0))
    ends = {"r": (1e-4, 1), "lam": (1e-5, 10), "g": (1e-4, 100), "m": (-100, 100), "sigma": (1e-3, 100)}
    for name in rng.sample(sorted(ends), rng.choice([0, 0, 1, 2, 3])):
        firm = RankedFirm(**asdict(firm) | {name: Real(rng.choice(ends[name]))})
    return firm, capital


def line(firm: RankedFirm, capital: Real) -> str | None:
    """None if the firm is closed with its book or without it."""
    after, before = firm.claims(capital), replace(firm, book=Real(0)).claims(capital)
    if not (after and before):
        return None
    inputs = [firm.r, firm.lam, firm.g, firm.m, firm.sigma, firm.rule, firm.closure, firm.kappa, firm.margin]
    inputs += [firm.margin_cost, firm.book, capital, firm.premium, firm.priority]
    outputs = [firm.buyer_value(capital), *(new - old for new, old in zip(after, before, strict=True))]
    cells = [cell if isinstance(cell, str) else repr(float(cell)) for cell in inputs]
    return ",".join(cells + [f"{float(cell):.13g}" for cell in outputs])


def main(rows: int = 300, seed: int = 1) -> None:
    rng = random.Random(seed)
    print(",".join([COLUMNS, "priority", "buyer_value", *(f"ledger.{name}" for name in LINES)]))
    while rows:
        try:
            firm, capital = draw(rng)
            text = line(firm, capital) if abs(capital) <= 1e4 else None
        except TooSlowError:
            continue
        if text:
            print(text, flush=True)
            rows -= 1


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
