"""Time `solve` against QuantEcon and Storm at equal accuracy, in processor time on one thread."""

import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import stormpy
import timing
from numpy.typing import NDArray
from quantecon.markov import DiscreteDP
from scipy import sparse
from timing import report

import robust_reman as rr
from robust_reman.base.repetitions import one_thread
from robust_reman.base.workers import solver_threads

Floats = NDArray[np.float64]
Row = dict[int, tuple[float, float]]  # for each successor, its lower and upper bound
best_times = partial(timing.best_times, clock=time.process_time)


def banded(states: int, layers: int, band: int, discount: float) -> tuple[Floats, rr.Economics]:
    """A unit stays with chance 0.8 · 0.99^k, or moves evenly to one of the next `band` states."""
    chain = np.zeros((layers, states, states))
    stay = 0.8 * 0.99 ** np.arange(layers)
    for s in range(states - 1):
        reach = min(band, states - 1 - s)
        chain[:, s, s], chain[:, s, s + 1 : s + 1 + reach] = stay, (1 - stay[:, None]) / reach
    chain[:, -1, -1] = 1
    wear, age = np.linspace(0, 1, states), np.linspace(0, 1, layers)[:, None]
    return chain, rr.Economics(3 - 3 * wear - 3.5 * age, 2, 0.5, discount)  # the paper's costs, stretched


def choices(lower: Floats, upper: Floats, economics: rr.Economics) -> list[tuple[int, int, float, Row]]:
    """The model as (state, action, payoff, successors), with one more state for scrapped units."""
    (layers, states), reward = lower.shape[:2], np.asarray(economics.reward)
    cost, salvage = np.asarray([economics.remanufacture_cost, economics.salvage]).tolist()
    gone = layers * states
    listed: list[Any] = []
    for k, s in np.ndindex(layers, states):
        row = {k * states + int(j): (lower[k, s, j], upper[k, s, j]) for j in np.flatnonzero(upper[k, s])}
        listed.append((k * states + s, 0, reward[k, s], row))
        if k + 1 < layers:
            listed.append((k * states + s, 1, -cost, {(k + 1) * states: (1, 1)}))
        listed.append((k * states + s, 2, salvage, {gone: (1, 1)}))
    return [*listed, (gone, 0, 0.0, {gone: (1, 1)})]


def quantecon(chain: Floats, economics: rr.Economics, dense: bool = False) -> Callable[[], Any]:
    states, actions, payoffs, rows = zip(*choices(chain, chain, economics), strict=True)
    i, j, p = zip(*[(i, j, p) for i, row in enumerate(rows) for j, (p, _) in row.items()], strict=True)
    moves = sparse.csr_matrix((p, (i, j)))
    model = DiscreteDP(
        np.array(payoffs), moves.toarray() if dense else moves, economics.discount, states, actions
    )
    return lambda: model.solve(method="policy_iteration").v[:-1]


def storm(lower: Floats, upper: Floats, economics: rr.Economics) -> Callable[[float], Floats]:
    """Storm has no discount, so each step ends in a sink with chance 1 − β. It needs payoffs of one sign,
    so all are raised by a constant, which is taken off the values again. A scrapped unit collects that
    constant for all time at once and goes straight to the sink, which spares Storm a slow loop."""
    listed, beta = choices(lower, upper, economics)[:-1], economics.discount
    sink, lift = listed[-1][0] + 1, -min(payoff for _, _, payoff, _ in listed)
    interval, models = stormpy.Interval, stormpy.models
    builder = stormpy.datastructures.SparseMatrixBuilder[interval](
        0, 0, 0, False, has_custom_row_grouping=True
    )
    for number, (_, action, _, row) in enumerate(listed):
        if action == 0:
            builder.new_row_group(number)
        for successor, (low, high) in row.items() if action < 2 else ():
            builder.add_next_value(number, successor, interval(beta * low, beta * high))
        builder.add_next_value(number, sink, interval(1 - beta if action < 2 else 1.0))
    builder.new_row_group(len(listed))
    builder.add_next_value(len(listed), sink, interval(1.0))
    labels = models.StateLabeling(sink + 1)
    for label, state in (("init", 0), ("end", sink)):
        labels.add_label(label)
        labels.add_label_to_state(label, state)
    payoffs = [interval(pay + lift / (1 if action < 2 else 1 - beta)) for _, action, pay, _ in listed]
    payoffs.append(interval(0.0))
    rewards = {"": models.SparseRewardModel[interval](optional_state_action_reward_vector=payoffs)}
    model = models.SparseMdp[interval](
        models.SparseModelComponents[interval](builder.build(), labels, rewards)
    )
    goal, environment = stormpy.parse_property('Rmax=? [F "end"]'), stormpy.Environment()

    def check(precision: float) -> Floats:
        environment.solver().min_max().method = stormpy.environments.MinMaxMethod.VALUE_ITERATION
        environment.solver().min_max().precision = stormpy.Rational(precision)
        mode = stormpy.UncertaintyResolutionMode.ROBUST
        result = stormpy.model_checking(
            model, goal, uncertainty_resolution_mode=mode, environment=environment
        )
        values: Floats = np.array([result.get_value(s) for s in range(sink)]) - lift / (1 - beta)
        return values

    return check


def agree(ours: Floats, theirs: Floats) -> bool:
    return bool(np.abs(ours.ravel() - theirs).max() <= 1e-9 * np.abs(ours).max())


class GeneralKLSet(rr.KLSet):
    """A KL set that is solved as any other kind is."""

    _short_cut = None  # type: ignore[assignment]


def against_peers() -> None:
    chain, economics = banded(200, 50, 10, 0.999)
    nominal, ball = rr.KLSet(chain, 0), rr.KLSet(chain, 0.1)
    box, peer = rr.IntervalSet(0.7 * chain, np.minimum(1.3 * chain, 1)), quantecon(chain, economics)
    assert agree(rr.solve(nominal, economics).value, peer())
    theirs, exact, robust = best_times(peer, *(partial(rr.solve, s, economics) for s in (nominal, ball)))
    report("200 × 50, radius 0: speed over QuantEcon", theirs / exact)
    report("200 × 50, KL radius 0.1: speed over nominal QuantEcon", theirs / robust)

    check, value = storm(box.lower, box.upper, economics), rr.solve(box, economics).value
    loosest = next(precision for precision in 10.0 ** -np.arange(8, 16) if agree(value, check(precision)))
    theirs, ours = best_times(partial(check, loosest), partial(rr.solve, box, economics), rounds=1)
    report("200 × 50, intervals of ±30 %: speed over Storm", theirs / ours)

    chain, economics = banded(7, 8, 1, 0.9)
    batch, peer = rr.KLSet(chain, np.linspace(0.001, 1, 10_000)[:, None, None]), quantecon(chain, economics)
    assert agree(rr.solve(rr.KLSet(chain, 0), economics).value, peer())
    *peers, ours = best_times(
        peer, quantecon(chain, economics, dense=True), partial(rr.solve, batch, economics)
    )
    theirs = min(peers)
    report("7 × 8, KL, batch of 10,000: speed per model over QuantEcon", theirs / ours * 10_000)


def quantecon_with_more(chain: Floats, economics: rr.Economics, longest: int = 1) -> Callable[[], Any]:
    """With treatments, and with an action for each time up to `longest` until an inspection or a job."""
    (layers, states), beta, price = chain.shape[:2], economics.discount, economics.inspection_cost or 0
    nodes, reward = np.arange(layers * states), np.ravel(np.asarray(economics.reward))
    gone, s = len(nodes), nodes % states  # the further state is for scrapped units, and takes up discounting

    def to(targets: Any) -> Any:
        return sparse.csr_matrix((np.ones(gone), (nodes, targets + 0 * nodes)), (gone, gone + 1))

    def padded(moves: Any) -> Any:
        return moves + to(gone).multiply(1 - moves.sum(axis=1))

    step = sparse.block_diag([*map(sparse.csr_matrix, chain), [[0]]], "csr")
    following = np.minimum(nodes - s + states, gone)
    jobs = [(np.where(following < gone, -2.0, -np.inf), to(following)), (0.5 + 0 * reward, to(gone))]
    listed, moves, earned = list(jobs), to(nodes), 0 * reward
    for m in range(1, longest + 1):
        earned, moves = earned + moves[:, :-1] @ reward * beta ** (m > 1), moves @ step * beta ** (m > 1)
        listed.append((earned - price * beta**m, moves))
        listed += [(earned + beta**m * pay, beta**m * target) for pay, target in jobs if price]
    for each in economics.treatments:
        treated = nodes - s + np.asarray(each.leads_to, int)[s]
        listed.append((np.where(treated < nodes, reward[treated] - each.cost, -np.inf), step[treated]))
    payoffs = np.append(np.column_stack([pay for pay, _ in listed]), 0)
    order = np.append(np.arange(gone * len(listed)).reshape(-1, gone).T, gone * len(listed))
    rows = sparse.vstack([*(padded(moves) for _, moves in listed), to(gone)[0]], "csr")[order]
    allowed = np.flatnonzero(np.isfinite(payoffs))
    model = DiscreteDP(payoffs[allowed], rows[allowed], beta, *np.divmod(allowed, len(listed)))
    return lambda: model.solve(method="policy_iteration").v[:-1]


def treatments_and_inspections() -> None:
    (chain, economics), s = banded(200, 50, 10, 0.999), np.arange(200)
    three = [rr.Treatment(f"by {by}", cost, (s - by).clip(0)) for by, cost in [(5, 1), (15, 2.5), (40, 6)]]
    peer = quantecon_with_more(chain, economics := replace(economics, treatments=three))
    assert agree(rr.solve(rr.KLSet(chain, 0), economics).value, peer())
    theirs, ours = best_times(peer, partial(rr.solve, rr.KLSet(chain, 0.1), economics))
    report("200 × 50, KL, three treatments: speed over nominal QuantEcon", theirs / ours)

    chain, economics = banded(200, 10, 10, 0.999)  # QuantEcon's matrix for 50 layers would take gigabytes
    nominal = rr.solve(rr.KLSet(chain, 0), economics := replace(economics, inspection_cost=0.1))
    assert nominal.visits
    built = partial(quantecon_with_more, chain, economics, nominal.visits.after.max())
    peer = built()
    assert agree(nominal.value, peer())
    powers, theirs, ours = best_times(
        built, peer, partial(rr.solve, rr.KLSet(chain, 0.1), economics), rounds=2
    )
    report("200 × 10, KL, inspections: speed over nominal QuantEcon", (powers + theirs) / ours)
    report("    if it is handed the chain's powers free", theirs / ours)


def scaling() -> None:
    models = [banded(200, 50, 10, 0.999), banded(200, 500, 10, 0.999), banded(200, 50, 10, 0.99999)]
    solves = [partial(rr.solve, rr.KLSet(chain, 0.1), economics) for chain, economics in models]
    solves.append(partial(rr.solve, GeneralKLSet(models[0][0], 0.1), models[0][1]))
    assert agree(solves[0]().value, solves[-1]().value.ravel())
    base, large, patient, general = best_times(*solves)
    report("KL: time without its short cut", general / base)
    report("KL: time for ten times the non-zero probabilities", large / base)
    report("KL: time for β = 0.99999 over β = 0.999", patient / base)


if __name__ == "__main__":
    with one_thread(), solver_threads(1):
        against_peers()
        treatments_and_inspections()
        scaling()
