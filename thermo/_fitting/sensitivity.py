"""How a solved equilibrium or critical point moves with the parameters, by the implicit function theorem.

Each function takes rows of points. What it returns has a last axis over the changes, and NaN for a row without a point.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from .._core.jobs.phase import CUBIC_FORM_SLOPES, HESSIAN_SLOPES
from .._core.units import Array
from .._equilibrium.result import Equilibrium, Phase
from .._mixture import Mixture
from .._model.entries import Change
from .._phase.slopes import Sizes, above_noise, gas_constant_slope, kernel_slopes
from .._phase.state import State


def _solved(J: Array, b: Array) -> Array:
    """-J⁻¹ b for each row, or NaN."""
    with np.errstate(all="ignore"):
        is_regular = np.isfinite(np.linalg.slogdet(np.nan_to_num(J, posinf=0, neginf=0))[1]) & np.isfinite(J).all(
            (1, 2)
        )
    solution = np.full(b.shape, np.nan)
    solution[is_regular] = -np.linalg.solve(J[is_regular], b[is_regular])
    return solution


def ln_phi_slope(phase: State, name: str) -> Array:
    """By ln T or by ln P."""
    return getattr(phase, f"dlnphi_d{name}") * getattr(phase, name)[:, None]


def _equilibrium_matrix(phases: Sequence[Phase], free: str | None) -> Array:
    """Unknown are each phase's ln x, then the fractions. Where that of the vapour is given, ln `free` takes its place.

    The equations are equal fugacities with the first phase, each component's balance, and each phase's Σx = 1.
    """
    M, (rows, N) = len(phases), phases[0].z.shape
    z = sum(phase.fraction[:, None] * phase.z for phase in phases)
    J, balance = np.zeros((rows, M * N + M, M * N + M)), slice((M - 1) * N, M * N)
    for p, phase in enumerate(phases):
        own, by_ln_x = slice(p * N, (p + 1) * N), np.eye(N) + phase.dlnphi_dn * phase.z[:, None]
        for q in [p] if p else range(1, M):
            J[:, (q - 1) * N : q * N, own] = by_ln_x if p else -by_ln_x
        enrichment = np.divide(phase.z, z, out=np.ones_like(z), where=z > 0)
        J[:, balance, own] = np.eye(N) * (phase.fraction[:, None] * enrichment)[:, None]
        J[:, balance, M * N + p], J[:, M * N + p, own] = enrichment, phase.z
    if free:
        J[:, :, M * N] = 0
        by_free = [ln_phi_slope(phase, free) for phase in phases]
        J[:, : (M - 1) * N, M * N] = np.hstack([own - by_free[0] for own in by_free[1:]])
    return J


def _slopes_of_phases(phases: Sequence[Phase], free: str | None, changes: Sequence[Change]) -> tuple[Array, Array]:
    M, (rows, N) = len(phases), phases[0].z.shape
    forces = np.array([[phase._slopes(change)[0] for change in changes] for phase in phases]).transpose(2, 0, 3, 1)
    b = np.zeros((rows, M * N + M, len(changes)))
    b[:, : (M - 1) * N] = above_noise(
        forces[:, 1:] - forces[:, :1], abs(forces).max(axis=(1, 2), keepdims=True)
    ).reshape(rows, -1, len(changes))
    found = _solved(_equilibrium_matrix(phases, free), b)
    x = np.stack([phase.z for phase in phases], axis=1)
    return x[..., None] * found[:, : M * N].reshape(rows, M, N, -1), found[:, M * N]


def equilibrium_slopes(points: Equilibrium, free: str | None, changes: Sequence[Change]) -> tuple[Array, Array]:
    """Those of the mole fractions, by row, phase and component; and of ln T or ln P, whichever is `free`."""
    x, solved = np.full((*points.x.shape, len(changes)), np.nan), np.full((len(points.x), len(changes)), np.nan)
    for count in set(points.n_phases.tolist()) - {0, 1}:
        rows = points.n_phases == count
        phases = Equilibrium(points._mix, points._row[rows], points.status[rows]).phases
        x[rows, :count], solved[rows] = _slopes_of_phases(phases, free, changes)
    return x, solved


class _Criticality:
    """The critical conditions B u = 0 and C = 0 with |u| = 1, as `_solvers/critical/conditions.py` scales them."""

    def __init__(self, mix: Mixture, T: Array, V: Array, z: Array) -> None:
        self._mix, self._state = mix, {"T": T, "V": V, "z": z}
        self._root, self._inverse = np.sqrt(z), np.divide(1, z, out=np.zeros_like(z), where=z > 0)
        F_V, _, F_nn, _ = self._second({}, {})
        self._Z = 1 - V * F_V
        self._B = np.eye(len(mix)) + self._root[:, :, None] * F_nn * self._root[:, None]
        self._F_nn, self.u = F_nn, np.linalg.eigh(np.nan_to_num(self._B))[1][:, :, 0]

    def _second(self, change: Change, motion: dict[str, Array]) -> tuple[Array, ...]:
        N = len(self._mix)
        found = kernel_slopes(self._mix, HESSIAN_SLOPES, Sizes(2, N, N * N), change, self._state, motion)
        F_V, F_nn = found.scalars[:, 0], found.matrix
        return F_V.value, F_V.slope, F_nn.value.reshape(-1, N, N), F_nn.slope.reshape(-1, N, N)

    def slopes(self, change: Change, ln_T: float = 0, ln_V: float = 0, z: Any = 0, u: Any = 0) -> Array:
        """Of the N + 2 conditions, and last of ln P."""
        state, root, u = self._state, self._root, u + 0 * self.u
        motion, ln_z = {"T": ln_T * state["T"], "V": ln_V * state["V"], "z": z}, z * self._inverse
        _, F_V, _, F_nn = self._second(change, motion)
        mode, moved = root * self.u, root * (u + 0.5 * ln_z * self.u)
        given = state | {"u": mode}, motion | {"u": moved}
        F_uuu = kernel_slopes(self._mix, CUBIC_FORM_SLOPES, Sizes(1), change, *given).scalars.slope[:, 0]
        C = F_uuu - np.sum((mode * self._inverse) ** 2 * (3 * moved - 2 * mode * ln_z), axis=1)
        force = np.einsum("rij,rj->ri", F_nn, mode) + np.einsum("rij,rj->ri", self._F_nn, moved)
        B_u = u + root * (force + 0.5 * ln_z * np.einsum("rij,rj->ri", self._F_nn, mode))
        ln_P = gas_constant_slope(self._mix, change) + ln_T - (ln_V + state["V"] * F_V) / self._Z
        return np.column_stack([B_u, C, np.sum(self.u * u, axis=1), ln_P])


def critical_slopes(
    mix: Mixture, T: Array, V: Array, z: Array, changes: Sequence[Change], *, at_T: bool
) -> tuple[Array, Array, Array]:
    """Those of ln T, ln V and ln P. For a binary's point that is held `at_T`, z_1 takes the place of ln T."""
    point, first = _Criticality(mix, T, V, z), {"z": np.array([1.0, -1.0])} if at_T else {"ln_T": 1.0}
    unknowns: list[Any] = [first, {"ln_V": 1.0}, *({"u": unit} for unit in np.eye(len(mix)))]
    J = np.stack([point.slopes({}, **unknown) for unknown in unknowns], axis=-1)
    b = np.stack([point.slopes(change) for change in changes], axis=-1)
    found = _solved(J[:, :-1], b[:, :-1])
    slopes = np.concatenate([found[:, :2], b[:, -1:] + J[:, -1:] @ found], axis=1)
    return tuple(above_noise(slopes, abs(slopes).max(axis=1, keepdims=True)).swapaxes(0, 1))  # type: ignore[return-value]
