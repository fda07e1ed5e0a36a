"""Newton's method within bounds, for a model's unknowns.

Every module of kernels that has unknowns holds a copy of these functions, so that it needs nothing else to run. They
use only arithmetic on one flat array, and so serve high precision as well. From `at` on, the array has REGIONS vectors
of length M. From `J` on it has the Jacobian, row by row, and afterwards its factors.
"""

from math import nan
from typing import Any

X, RESIDUAL, LOW, HIGH, LAST, STEP, SCALE, PIVOT, MERIT, LENGTH, AGE, STARTS = range(12)
GUESS, OLD_GUESS, OTHER, OTHER_GUESS, ROW_SCALE, REGIONS = range(12, 18)
MOST_STARTS, MOST_STEPS = 7, 120
NEGLIGIBLE = 4e-16  # a scaled residual
FOLLOWING = -1  # the attempt that goes on from the last solution


def place(w: Any, at: int, M: int, attempt: int) -> None:
    """Start at the given guess if it lies within the bounds. Later attempts start at other points between them."""
    share = 0.5 + 0.49 * ((attempt * 0.618034 + 0.5) % 1.0 * 2.0 - 1.0)
    for i in range(at, at + M):
        low, high = w[i + LOW * M], w[i + HIGH * M]
        w[i], w[i + PIVOT * M] = w[i + GUESS * M], i - at  # so that a solve stays within the array even after a failure
        if attempt == 0 and low <= w[i] <= high and abs(w[i]) < 1e299:
            continue
        odds = share / (1.0 - share)
        if low > -1e299:
            w[i] = low + (share * (high - low) if high < 1e299 else odds * odds * odds)
        else:
            w[i] = high - odds * odds * odds if high < 1e299 else odds * odds - 1.0 / (odds * odds)
    w[at + STARTS * M], w[at + AGE * M] = attempt, 0.0


def is_near(w: Any, at: int, M: int) -> bool:
    """Whether there is a last solution, and the guess has moved little since."""
    if not w[at] == w[at]:
        return False
    for i in range(at, at + M):
        if not abs(w[i + GUESS * M] - w[i + OLD_GUESS * M]) <= 0.5 * abs(w[i + OLD_GUESS * M]):
            return False
    return True


def begin(w: Any, at: int, M: int) -> None:
    """Go on from one of the last two solutions, moved as the guess has moved; else start at the guess.

    Two are kept, since solvers go from phase to phase. A new T sets the first unknown to NaN.
    """
    if not w[at] == w[at]:
        w[at + OTHER * M] = nan
    elif not is_near(w, at, M):
        for i in range(at, at + M):
            w[i], w[i + OTHER * M] = w[i + OTHER * M], w[i]
            w[i + OLD_GUESS * M], w[i + OTHER_GUESS * M] = w[i + OTHER_GUESS * M], w[i + OLD_GUESS * M]
    follows = is_near(w, at, M)
    for i in range(at, at + M):
        if follows and w[i + OLD_GUESS * M] != 0.0:
            w[i] = min(max(w[i] * (w[i + GUESS * M] / w[i + OLD_GUESS * M]), w[i + LOW * M]), w[i + HIGH * M])
        w[i + OLD_GUESS * M] = w[i + GUESS * M]
    w[at + STARTS * M], w[at + AGE * M] = FOLLOWING, 0.0
    if not follows:
        place(w, at, M, 0)


def equilibrate(w: Any, at: int, J: int, M: int) -> float:
    """Give each equation a scale from its terms. Return the largest scaled residual; NaN if any is not finite."""
    error, merit = 0.0, 0.0
    for i in range(M):
        row, size = J + i * M, 0.0
        for j in range(M):
            size += abs(w[row + j] * (w[at + j] if w[at + j] != 0.0 else 1.0))
        scale = w[at + SCALE * M + i] = w[at + ROW_SCALE * M + i] = 1.0 / size if size > 0.0 else 1.0
        miss = abs(scale * w[at + RESIDUAL * M + i])
        error, merit = max(error, miss), merit + miss * miss + 0.0 * size
    w[at + MERIT * M] = merit
    return error if merit < 1e300 else nan


def exchange(w: Any, at: int, J: int, M: int, k: int) -> None:
    """Swap row k with the one from there on whose scaled entry in that column is largest."""
    best, scales = k, at + ROW_SCALE * M
    for i in range(k + 1, M):
        best = i if abs(w[J + i * M + k]) * w[scales + i] > abs(w[J + best * M + k]) * w[scales + best] else best
    w[at + PIVOT * M + k], w[scales + k], w[scales + best] = best, w[scales + best], w[scales + k]
    for j in range(M):
        w[J + k * M + j], w[J + best * M + j] = w[J + best * M + j], w[J + k * M + j]


def decompose(w: Any, at: int, J: int, M: int) -> bool:
    """Gaussian elimination that passes over zeros, as inert components have. Tell whether the matrix is regular."""
    for k in range(M):
        row, w[at + PIVOT * M + k] = J + k * M, k
        if not abs(w[row + k] * w[at + k]) * w[at + ROW_SCALE * M + k] > 0.1:  # a tenth of its row will do as a pivot
            exchange(w, at, J, M, k)
        for m in range(k if w[row + k] == 0.0 else 0):  # what cancels to the last bit is rounding, and not a true zero
            w[row + k] += 1e-16 * abs(w[row + m] * w[J + m * M + k])
        if not abs(w[row + k]) > 0.0:
            return False
        inverse = w[row + k] = 1.0 / w[row + k]
        for i in range(k + 1, M):
            other = J + i * M
            if w[other + k] != 0.0:
                factor = w[other + k] = w[other + k] * inverse
                for j in range(k + 1, M):
                    w[other + j] -= factor * w[row + j]
    return True


def solve(w: Any, at: int, J: int, M: int, b: int) -> None:
    """Replace the vector at b by -J⁻¹ b."""
    solve_above(w, at, J, M, b, 0.0)


def solve_above(w: Any, at: int, J: int, M: int, b: int, noise: float) -> None:
    """The same, without any part of b that is below the noise and that a tiny pivot would magnify."""
    for i in range(M):
        other = b + int(w[at + PIVOT * M + i])
        if other != b + i:
            w[b + i], w[other] = w[other], w[b + i]
    for k in range(M):
        value, row = -w[b + k], J + k * M
        for i in range(k):
            value -= w[row + i] * w[b + i]
        w[b + k], scale, matters = value, w[at + ROW_SCALE * M + k], 1e-9 * abs(w[at + k])
        if noise * abs(w[row + k]) > matters * scale:  # seldom, so the next row need not wait for the test below
            if abs(value) * scale < noise and abs(value * w[row + k]) > matters > 0.0:
                w[b + k] = 0.0
    for k in range(M - 1, -1, -1):
        value, row = w[b + k], J + k * M
        for i in range(M - 1, k, -1):
            value -= w[row + i] * w[b + i]
        w[b + k] = value * w[row + k]


def solve_transposed(w: Any, at: int, J: int, M: int, b: int) -> None:
    """Replace the vector at b by -J⁻ᵀ b."""
    for k in range(M):
        value = w[b + k] = w[b + k] * w[J + k * M + k]
        for i in range(k + 1, M if value != 0.0 else 0):
            w[b + i] -= w[J + k * M + i] * value
    for k in range(M - 1, -1, -1):
        value = w[b + k]
        for i in range(k if value != 0.0 else 0):
            w[b + i] -= w[J + k * M + i] * value
    for i in range(M - 1, -1, -1):
        other = b + int(w[at + PIVOT * M + i])
        if other != b + i:
            w[b + i], w[other] = w[other], w[b + i]
    for i in range(M):
        w[b + i] = -w[b + i]


def move(w: Any, at: int, M: int, length: float) -> bool:
    """Go this part of the step, and tell whether that changes anything. A bound near zero is neared by tenths."""
    moved, w[at + LENGTH * M] = False, length
    for i in range(at, at + M):
        last = w[i + LAST * M]
        target = last + length * w[i + STEP * M]
        inside = min(max(target, w[i + LOW * M]), w[i + HIGH * M])
        is_far = abs(inside) < 1e-3 * abs(last) and abs(target - inside) > 1e-12 * abs(last)
        w[i] = inside + 0.1 * (last - inside) if is_far else inside
        moved = moved or w[i] != last
    return moved


def has_improved(w: Any, at: int, M: int) -> bool:
    merit = 0.0
    for i in range(at, at + M):
        miss = w[i + SCALE * M] * w[i + RESIDUAL * M]
        merit += miss * miss
    return merit < w[at + MERIT * M]


def is_rounding(w: Any, at: int, M: int) -> bool:
    """Whether a step that does no good is too small to matter. A solution between the bounds may be zero."""
    for i in range(at, at + M):
        low, high = w[i + LOW * M], w[i + HIGH * M]
        if not abs(w[i + STEP * M]) <= 1e-10 * abs(w[i]) + (1e-15 * min(high - low, 1.0) if low < 0.0 < high else 0.0):
            return False
    return True


def start_again(w: Any, at: int, M: int) -> bool:
    """Tell whether it is time to give up. The unknowns are then NaN."""
    attempt = int(w[at + STARTS * M]) + 1
    place(w, at, M, attempt)
    for i in range(at, at + M if attempt == MOST_STARTS else at):
        w[i] = nan
    return attempt == MOST_STARTS


def advance(w: Any, at: int, J: int, M: int) -> bool:
    """Take the residuals and the Jacobian at the present point, and go to the next. Tell whether that is the last."""
    age = w[at + AGE * M] = w[at + AGE * M] + 1.0
    is_following = w[at + STARTS * M] == FOLLOWING
    stalled = age > 1.0 and not has_improved(w, at, M)
    if age >= MOST_STEPS or (is_following and (stalled or age > 8.0)):
        return start_again(w, at, M)
    if stalled and w[at + LENGTH * M] > 0.01:
        move(w, at, M, 0.3 * w[at + LENGTH * M])
        return False
    error = equilibrate(w, at, J, M)
    # From further off, the last solution could lead to another than the guess does.
    if not (error >= 0.0 and (error < 0.1 or not is_following) and decompose(w, at, J, M)):
        return start_again(w, at, M)
    if error < NEGLIGIBLE:
        return True
    for i in range(at, at + M):
        w[i + LAST * M], w[i + STEP * M] = w[i], w[i + RESIDUAL * M]
    solve_above(w, at, J, M, at + STEP * M, 1e-15)
    solved = error < 1e-13 or ((stalled or age > MOST_STEPS / 2) and is_rounding(w, at, M))
    return solved if move(w, at, M, 1.0) or solved else start_again(w, at, M)
