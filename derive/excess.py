"""The Redlich-Kister excess Gibbs energy, and the activity coefficients that follow from it.

gE/RT is a sum of terms, each times one constant (Redlich and Kister, Ind. Eng. Chem. 40, 345, 1948). So is
ln γ_i = ∂(n gE/RT)/∂n_i, which is derived here term by term.
"""

from collections.abc import Callable
from functools import cache
from itertools import combinations
from typing import Any

import numpy as np
import sympy


def pair_term(power: int, xi: Any, xj: Any) -> Any:
    """A term of gE/RT in two components."""
    return xi * xj * (xi - xj) ** power


def triple_term(power: int, xi: Any, xj: Any, xk: Any) -> Any:
    """A term of gE/RT in three components."""
    return (xi * xj * xk) ** power


@cache
def _derived(term: Callable[..., Any], power: int, size: int) -> Callable[..., list[Any]]:
    """The term's share in ln γ of each of its `size` components, and last in that of any other component."""
    n = sympy.symbols(f"n:{size + 1}")
    total = sum(n)
    energy = total * term(power, *(moles / total for moles in n[:size]))
    return sympy.lambdify(n, [energy.diff(moles) for moles in n], "numpy")


def _shares(term: Callable[..., Any], power: int, members: tuple[int, ...], x: np.ndarray) -> np.ndarray:
    own = x[:, members]
    *of_members, of_others = _derived(term, power, len(members))(*own.T, 1 - own.sum(axis=1))
    shares = np.repeat(of_others[:, None], x.shape[1], axis=1)
    shares[:, members] = np.transpose(of_members)
    return shares


def ln_gamma_basis(x: np.ndarray, terms: int, triples: bool = False) -> np.ndarray:
    """g[row, i, k] such that ln γ_i = Σ_k g[row, i, k] B_k at the mole fractions x[row].

    The constants B run through the terms of pair (0, 1), then (0, 2) and so on, and end with one for each triple.
    """
    components = range(x.shape[1])
    columns = [_shares(pair_term, power, pair, x) for pair in combinations(components, 2) for power in range(terms)]
    if triples:
        columns += [_shares(triple_term, 1, triple, x) for triple in combinations(components, 3)]
    return np.stack(columns, axis=-1)
