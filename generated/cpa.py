# Kernels of 'CPA', written by eosforge.derive. Do not edit: change the formula and generate again.
# Source hash: bdb0b2846b4e6665e09beb7917b4961e
# Fingerprint: 3dd41d8d86583b8fbb5c0cdeb1bf29e2
#
# s0 = Sum(b[i]*n[i], (i, 1, N))
# s1 = sqrt(T)
# s2 = 1/V
# s3 = s0*s2
# s4 = 1/(2*T)
# s5 = (exp(s4*epsilon_k_ab[i])*exp(s4*epsilon_k_ab[j]) - 1)*(b[i]/2 +
#     b[j]/2)*sqrt(beta_ab[i])*sqrt(beta_ab[j])*n[j]/(1 - 0.475*s3)
# A_res = -R*T*log(1 - s3)*Sum(n[i], (i, 1, N)) + R*T*Sum(((log(X_A[i]) - X_A[i]/2 + 1/2)*na[i] + (log(X_B[i]) -
#     X_B[i]/2 + 1/2)*nb[i])*n[i], (i, 1, N)) - log(s2*(V + s0))*Sum((1 - kij[i, j])*Abs((s1/sqrt(Tc[i]) - 1)*c1[i] -
#     1)*Abs((s1/sqrt(Tc[j]) - 1)*c1[j] - 1)*sqrt(a0[i])*sqrt(a0[j])*n[i]*n[j], (i, 1, N), (j, 1, N))/s0
# Equation 1: 0 = (s2*Sum(s5*X_B[j]*nb[j], (j, 1, N)) + 1)*X_A[i] - 1
# Equation 2: 0 = (s2*Sum(s5*X_A[j]*na[j], (j, 1, N)) + 1)*X_B[i] - 1
#
# F = A_res/RT. c holds the parameters and what follows from them; w is work space.
# mypy: ignore-errors

from math import copysign, exp, log, nan, sqrt

INTERFACE = 2
NAME = 'CPA'
ABOUT = 'Cubic plus association, on SRK (Kontogeorgis et al., 1996 and 1999)'
TABLE = 'cpa'
PARAMETERS = (
    {'name': 'R', 'rank': 0, 'unit': 'J/(mol*K)', 'default': 8.31446261815324, 'positive': True, 'symmetric': False, 'diagonal': None},
    {'name': 'Tc', 'rank': 1, 'unit': 'K', 'default': None, 'positive': True, 'symmetric': False, 'diagonal': None},
    {'name': 'a0', 'rank': 1, 'unit': 'Pa*m^6/mol^2', 'default': None, 'positive': True, 'symmetric': False, 'diagonal': None},
    {'name': 'b', 'rank': 1, 'unit': 'm^3/mol', 'default': None, 'positive': True, 'symmetric': False, 'diagonal': None},
    {'name': 'beta_ab', 'rank': 1, 'unit': '', 'default': 0.0, 'positive': False, 'symmetric': False, 'diagonal': None},
    {'name': 'c1', 'rank': 1, 'unit': '', 'default': None, 'positive': False, 'symmetric': False, 'diagonal': None},
    {'name': 'epsilon_k_ab', 'rank': 1, 'unit': 'K', 'default': 0.0, 'positive': False, 'symmetric': False, 'diagonal': None},
    {'name': 'kij', 'rank': 2, 'unit': '', 'default': 0.0, 'positive': False, 'symmetric': True, 'diagonal': 0.0},
    {'name': 'na', 'rank': 1, 'unit': '', 'default': 0.0, 'positive': False, 'symmetric': False, 'diagonal': None},
    {'name': 'nb', 'rank': 1, 'unit': '', 'default': 0.0, 'positive': False, 'symmetric': False, 'diagonal': None},
)
LIMITS = ()
UNKNOWNS = (
    'X_A',
    'X_B',
)

X, RESIDUAL, LOW, HIGH, LAST, STEP, SCALE, PIVOT, MERIT, LENGTH, AGE, STARTS = range(12)
GUESS, OLD_GUESS, OTHER, OTHER_GUESS, ROW_SCALE, REGIONS = range(12, 18)
MOST_STARTS, MOST_STEPS = 7, 120
NEGLIGIBLE = 4e-16  # a scaled residual
FOLLOWING = -1  # the attempt that goes on from the last solution


def place(w, at: int, M: int, attempt: int) -> None:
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


def is_near(w, at: int, M: int) -> bool:
    """Whether there is a last solution, and the guess has moved little since."""
    if not w[at] == w[at]:
        return False
    for i in range(at, at + M):
        if not abs(w[i + GUESS * M] - w[i + OLD_GUESS * M]) <= 0.5 * abs(w[i + OLD_GUESS * M]):
            return False
    return True


def begin(w, at: int, M: int) -> None:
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


def equilibrate(w, at: int, J: int, M: int) -> float:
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


def exchange(w, at: int, J: int, M: int, k: int) -> None:
    """Swap row k with the one from there on whose scaled entry in that column is largest."""
    best, scales = k, at + ROW_SCALE * M
    for i in range(k + 1, M):
        best = i if abs(w[J + i * M + k]) * w[scales + i] > abs(w[J + best * M + k]) * w[scales + best] else best
    w[at + PIVOT * M + k], w[scales + k], w[scales + best] = best, w[scales + best], w[scales + k]
    for j in range(M):
        w[J + k * M + j], w[J + best * M + j] = w[J + best * M + j], w[J + k * M + j]


def decompose(w, at: int, J: int, M: int) -> bool:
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


def solve(w, at: int, J: int, M: int, b: int) -> None:
    """Replace the vector at b by -J⁻¹ b."""
    solve_above(w, at, J, M, b, 0.0)


def solve_above(w, at: int, J: int, M: int, b: int, noise: float) -> None:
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


def solve_transposed(w, at: int, J: int, M: int, b: int) -> None:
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


def move(w, at: int, M: int, length: float) -> bool:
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


def has_improved(w, at: int, M: int) -> bool:
    merit = 0.0
    for i in range(at, at + M):
        miss = w[i + SCALE * M] * w[i + RESIDUAL * M]
        merit += miss * miss
    return merit < w[at + MERIT * M]


def is_rounding(w, at: int, M: int) -> bool:
    """Whether a step that does no good is too small to matter. A solution between the bounds may be zero."""
    for i in range(at, at + M):
        low, high = w[i + LOW * M], w[i + HIGH * M]
        if not abs(w[i + STEP * M]) <= 1e-10 * abs(w[i]) + (1e-15 * min(high - low, 1.0) if low < 0.0 < high else 0.0):
            return False
    return True


def start_again(w, at: int, M: int) -> bool:
    """Tell whether it is time to give up. The unknowns are then NaN."""
    attempt = int(w[at + STARTS * M]) + 1
    place(w, at, M, attempt)
    for i in range(at, at + M if attempt == MOST_STARTS else at):
        w[i] = nan
    return attempt == MOST_STARTS


def advance(w, at: int, J: int, M: int) -> bool:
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


class Helmholtz:
    CUBIC = False
    C_SIZE = {(): 3, ('',): 16, ('', ''): 7}
    W_SIZE = {(): 11, ('',): 239, ('', ''): 33}
    OPERATIONS = {
        "prepare": "1 + 15 N + 14 N²; 5 divisions, roots and functions",
        "temperature": "4 + 9 N + 4 N²; 4 divisions, roots and functions",
        "composition": "6 + 11 N + 6 N²; 1 divisions, roots and functions",
        "pressure": "69 + 83 N + 18 N²; 11 divisions, roots and functions",
        "gradient": "49 + 80 N + 18 N²; 15 divisions, roots and functions",
        "hessian": "66 + 221 N + 138 N² + 16 N³; 12 divisions, roots and functions",
        "thermal": "71 + 151 N + 70 N²; 11 divisions, roots and functions",
        "cubic_form": "92 + 197 N + 40 N²; 12 divisions, roots and functions",
        "quartic_form": "118 + 287 N + 48 N²; 12 divisions, roots and functions",
        "tensor": "497 + 449 N + 195 N²; 12 divisions, roots and functions",
    }

    def prepare(N, c, w, T, V, n, u, scalar, vector, matrix):
        """What depends on the parameters alone."""
        NN = N*N
        c1 = 3
        c2 = 3 + 16*N
        t0 = c[0]  # R
        t1 = 0.0
        for i in range(N):
            t2 = c[c1 + 6*N + i]  # na
            t3 = c[c1 + 7*N + i]  # nb
            t1 += (1.0 if t2 != 0.0 else 0.0) + (1.0 if t3 != 0.0 else 0.0)
            t4 = c[c1 + N + i]  # a0
            t5 = sqrt(t4)
            c[c1 + 8*N + i] = t5
            t6 = c[c1 + i]  # Tc
            t7 = sqrt(t6)
            c[c1 + 9*N + i] = t7
            t8 = 1.0/t6
            c[c1 + 10*N + i] = t8
            t9 = c[c1 + 4*N + i]  # c1
            t10 = t7*t8
            c[c1 + 11*N + i] = t9*t5*t10
            c[c1 + 12*N + i] = t9*t10
            c[c1 + 13*N + i] = t10
        for i in range(N):
            for j in range(N):
                ij = i*N + j
                t11 = c[c2 + ij]  # kij
                c[c2 + NN + ij] = 1.0 - t11
        c[1] = t1
        c[2] = 1.0/t0
        if c[1] > 0.0:
            for i in range(N):
                t12 = c[c1 + 3*N + i]  # beta_ab
                c[c1 + 14*N + i] = sqrt(t12)
                t13 = c[c1 + 5*N + i]  # epsilon_k_ab
                c[c1 + 15*N + i] = t13*t13
            for i in range(N):
                t14 = c[c1 + 2*N + i]  # b
                t15 = c[c1 + 5*N + i]  # epsilon_k_ab
                for j in range(N):
                    ij = i*N + j
                    t16 = c[c1 + 2*N + j]  # b
                    c[c2 + 2*NN + ij] = 0.5*t14 + 0.5*t16
                    t17 = c[c1 + 5*N + j]  # epsilon_k_ab
                    c[c2 + 3*NN + ij] = -0.5*t15 - 0.5*t17
                    c[c2 + 4*NN + ij] = 0.5*t15 + 0.25*t17
                    c[c2 + 5*NN + ij] = -0.375*t15 - 0.125*t17
            for i in range(N):
                t18 = c[c1 + 14*N + i]
                for j in range(N):
                    ij = i*N + j
                    c[c2 + 6*NN + ij] = t18*c[c1 + 14*N + j]

    def temperature(N, c, w, T, V, n, u, scalar, vector, matrix):
        """What depends on T alone."""
        NN = N*N
        c1 = 3
        c2 = 3 + 16*N
        w1 = 11
        w2 = 11 + 181*N
        w3 = 11 + 181*N + 25*N*N
        w[w3] = nan
        t0 = 1.0/T
        t1 = sqrt(T)
        for i in range(N):
            t2 = c[c1 + 4*N + i]  # c1
            t3 = t2*(t1*c[c1 + 13*N + i] - 1.0) - 1.0
            t4 = abs(t3)
            w[w1 + i] = c[c1 + 8*N + i]*t4
            w[w1 + N + i] = t4
            w[w1 + 2*N + i] = t3
        w[0] = c[2]*t0
        w[1] = t0
        w[2] = t1
        if c[1] > 0.0:
            t5 = 1.0/T
            for i in range(N):
                t6 = c[c1 + 5*N + i]  # epsilon_k_ab
                t7 = t5*t6
                w[w1 + 17*N + i] = exp(0.5*t7)
                w[w1 + 18*N + i] = t7
            for i in range(N):
                t8 = w[w1 + 17*N + i]
                for j in range(N):
                    ij = i*N + j
                    w[w2 + ij] = c[c2 + 2*NN + ij]*(t8*w[w1 + 17*N + j] - 1.0)*c[c2 + 6*NN + ij]
            w[1] = t5

    def composition(N, c, w, T, V, n, u, scalar, vector, matrix):
        """What does not depend on V."""
        NN = N*N
        c1 = 3
        c2 = 3 + 16*N
        w1 = 11
        w2 = 11 + 181*N
        t0 = 0.0
        t1 = 0.0
        for i in range(N):
            t2 = c[c1 + 2*N + i]  # b
            t3 = n[i]
            t0 += t2*t3
            t1 += t3
            w[w1 + 3*N + i] = w[w1 + i]*t3
        t4 = 1.0/t0
        for i in range(N):
            t5 = 0.0
            for j in range(N):
                ij = i*N + j
                t5 += w[w1 + 3*N + j]*c[c2 + NN + ij]
            w[w1 + 4*N + i] = t5
        t6 = 0.0
        for i in range(N):
            t7 = n[i]*w[w1 + 4*N + i]
            t6 += w[w1 + i]*t7
            w[w1 + 5*N + i] = t7
        t8 = t4*t6
        w[3] = t1*t0
        w[4] = t0
        w[5] = w[0]*t8
        w[6] = t1
        w[7] = t4
        w[8] = t6
        w[9] = t4
        w[10] = t8
        scalar[0] = t0 if t0 > 0.0 else 0.0  # V_min
        if c[1] > 0.0:
            t9 = 0.0
            for i in range(N):
                t10 = c[c1 + 2*N + i]  # b
                t11 = n[i]
                t9 += t10*t11
                t12 = c[c1 + 7*N + i]  # nb
                t13 = t12*t11
                w[w1 + 19*N + i] = t13
                t14 = c[c1 + 6*N + i]  # na
                t15 = t14*t11
                w[w1 + 20*N + i] = t15
                w[w1 + 21*N + i] = t13
                w[w1 + 22*N + i] = t15
            for i in range(N):
                t16 = 0.0
                t17 = 0.0
                for j in range(N):
                    ij = i*N + j
                    t18 = w[w2 + ij]
                    t16 += w[w1 + 21*N + j]*t18
                    t17 += w[w1 + 22*N + j]*t18
                w[w1 + 23*N + i] = t16
                w[w1 + 24*N + i] = t17
            w[4] = t9

    def pressure(N, c, w, T, V, n, u, scalar, vector, matrix):
        """The pressure and its slope."""
        M = 2*N
        NN = N*N
        c1 = 3
        w1 = 11
        w2 = 11 + 181*N
        w3 = 11 + 181*N + 25*N*N
        w4 = 11 + 181*N + 25*N*N + 29*M
        t0 = 1.0/V
        t1 = t0*t0
        t2 = w[4]
        t3 = 1.0/(1.0 - t2*t0)
        t4 = w[3]
        t5 = t2 + V
        t6 = 1.0/t5
        t7 = V*t6
        t8 = t0*t5
        t9 = t0*(1.0 - t8)
        t10 = w[5]
        scalar[0] = -(t1*t3*t4) - t7*t9*t10  # F_V
        scalar[1] = t3*(t0*t1*2.0 + t1*t1*t3*t2)*t4 + t6*((t7 - 1.0)*t9 - t1*(2.0*t8 - 2.0)*V)*t10  # F_VV
        if c[1] > 0.0:
            t11 = 1.0/V
            t12 = t11*t11
            t13 = w[4]
            t14 = 1.0/(1.0 - t13*t11*0.475)
            t15 = t14*t14
            t16 = t12*t15*t13*-0.475
            t17 = t11*t16 - t12*t14
            t18 = t11*t14
            t19 = t11*t12
            t20 = t19*t14*2.0 + t15*(-2.0*t19 - t12*t12*t14*t13*0.95)*t13*-0.475*t11 - t12*t16*2.0
            for i in range(N):
                t21 = w[w1 + 19*N + i]
                t22 = w[w1 + 20*N + i]
                for j in range(N):
                    ij = i*N + j
                    t23 = w[w2 + ij]
                    w[w2 + NN + ij] = t21*t23
                    w[w2 + 2*NN + ij] = t22*t23
            for i in range(N):
                t24 = sqrt(1.0 + t18*w[w1 + 23*N + i]*4.0)
                w[w1 + 25*N + i] = t24
                t25 = 1.0/(1.0 + t24)
                w[w1 + 26*N + i] = t25
                w[w3 + 12*M + i] = 2.0*t25
                w[w3 + 2*M + i] = 0.0
                w[w3 + 3*M + i] = 1.0
                t26 = sqrt(1.0 + t18*w[w1 + 24*N + i]*4.0)
                w[w1 + 27*N + i] = t26
                t27 = 1.0/(1.0 + t26)
                w[w1 + 28*N + i] = t27
                w[w3 + 12*M + N + i] = 2.0*t27
                w[w3 + 2*M + N + i] = 0.0
                w[w3 + 3*M + N + i] = 1.0
            begin(w, w3, M)
            for _ in range(960):
                for i in range(N):
                    t28 = w[w3 + N + i]
                    w[w1 + 29*N + i] = w[w1 + 19*N + i]*t28
                    t29 = w[w3 + i]
                    w[w1 + 30*N + i] = t18*t29
                    w[w1 + 31*N + i] = w[w1 + 20*N + i]*t29
                    w[w1 + 32*N + i] = t18*t28
                for i in range(N):
                    t30 = 0.0
                    t31 = w[w1 + 30*N + i]
                    t32 = 0.0
                    t33 = w[w1 + 32*N + i]
                    for j in range(N):
                        ij = i*N + j
                        ji = j*N + i
                        t34 = w[w2 + ij]
                        t30 += w[w1 + 29*N + j]*t34
                        w[w4 + i*M + N + j] = t31*w[w2 + NN + ji]
                        t32 += w[w1 + 31*N + j]*t34
                        w[w4 + (N + i)*M + j] = t33*w[w2 + 2*NN + ji]
                    w[w1 + 33*N + i] = t30
                    w[w1 + 34*N + i] = t32
                for i in range(N):
                    t35 = 1.0 + t18*w[w1 + 33*N + i]
                    w[w3 + M + i] = w[w3 + i]*t35 - 1.0
                    w[w1 + 35*N + i] = t35
                    t36 = 1.0 + t18*w[w1 + 34*N + i]
                    w[w3 + M + N + i] = w[w3 + N + i]*t36 - 1.0
                    w[w1 + 36*N + i] = t36
                for i in range(N):
                    t37 = w[w1 + 35*N + i]
                    t38 = w[w1 + 36*N + i]
                    for j in range(N):
                        t39 = 1.0 if i == j else 0.0
                        w[w4 + i*M + j] = t37*t39
                        w[w4 + (N + i)*M + N + j] = t38*t39
                if advance(w, w3, w4, M):
                    break
            for i in range(N):
                t40 = w[w3 + i]
                t41 = 1.0/t40
                w[w1 + 37*N + i] = t41
                t42 = w[w1 + 20*N + i]
                w[w3 + 17*M + i] = t42*(t41 - 0.5)
                t43 = w[w3 + N + i]
                t44 = 1.0/t43
                w[w1 + 38*N + i] = t44
                t45 = w[w1 + 19*N + i]
                w[w3 + 17*M + N + i] = t45*(t44 - 0.5)
                w[w1 + 29*N + i] = t45*t43
                w[w1 + 31*N + i] = t42*t40
            solve_transposed(w, w3, w4, M, w3 + 17*M)
            for i in range(N):
                t46 = 0.0
                t47 = 0.0
                for j in range(N):
                    ij = i*N + j
                    t48 = w[w2 + ij]
                    t46 += w[w1 + 29*N + j]*t48
                    t47 += w[w1 + 31*N + j]*t48
                w[w1 + 33*N + i] = t46
                w[w1 + 34*N + i] = t47
            t49 = 0.0
            t50 = 0.0
            for i in range(N):
                t51 = w[w3 + i]
                t52 = w[w1 + 33*N + i]
                t49 += w[w3 + 17*M + i]*t51*t52
                t53 = w[w3 + N + i]
                t54 = w[w1 + 34*N + i]
                t50 += w[w3 + 17*M + N + i]*t53*t54
                w[w3 + 18*M + i] = t51*t52*t17
                w[w3 + 18*M + N + i] = t53*t54*t17
            solve(w, w3, w4, M, w3 + 18*M)
            t55 = 0.0
            for i in range(N):
                t56 = c[c1 + 7*N + i]  # nb
                t57 = w[w1 + 38*N + i]
                t58 = w[w3 + 18*M + N + i]
                t59 = c[c1 + 6*N + i]  # na
                t60 = w[w3 + 18*M + i]
                t61 = w[w1 + 37*N + i]
                t55 += n[i]*(-(t58*t58*(t57*t57)*t56) - t60*t60*(t61*t61)*t59)
                w[w1 + 39*N + i] = w[w1 + 20*N + i]*t60
                w[w1 + 40*N + i] = w[w1 + 19*N + i]*t58
            for i in range(N):
                t62 = 0.0
                t63 = 0.0
                for j in range(N):
                    ij = i*N + j
                    t64 = w[w2 + ij]
                    t62 += w[w1 + 39*N + j]*t64
                    t63 += w[w1 + 40*N + j]*t64
                w[w1 + 41*N + i] = t62
                w[w1 + 42*N + i] = t63
            t65 = 0.0
            t66 = 0.0
            for i in range(N):
                t67 = w[w1 + 41*N + i]
                t68 = w[w1 + 34*N + i]
                t65 += w[w3 + 17*M + N + i]*(w[w3 + 18*M + N + i]*(t18*t67 + t17*t68)*2.0 + w[w3 + N + i]*(t17*t67*2.0 + t20*t68))
                t69 = w[w1 + 42*N + i]
                t70 = w[w1 + 33*N + i]
                t66 += w[w3 + 17*M + i]*(w[w3 + 18*M + i]*(t18*t69 + t17*t70)*2.0 + w[w3 + i]*(t17*t69*2.0 + t20*t70))
            scalar[0] += t17*(t49 + t50)  # F_V
            scalar[1] += t55 + t65 + t66  # F_VV

    def gradient(N, c, w, T, V, n, u, scalar, vector, matrix):
        """The fugacities. vector: F_n."""
        M = 2*N
        NN = N*N
        c1 = 3
        w1 = 11
        w2 = 11 + 181*N
        w3 = 11 + 181*N + 25*N*N
        w4 = 11 + 181*N + 25*N*N + 29*M
        t0 = 1.0/V
        t1 = w[4]
        t2 = 1.0 - t1*t0
        t3 = log(t2)
        t4 = w[6]
        t5 = t1 + V
        t6 = log(t0*t5)
        t7 = w[5]
        t8 = V*(1.0/t5)*t7
        t9 = t4*(1.0/t2)
        t10 = t0*t8
        t11 = w[7]
        t12 = w[0]
        t13 = t0*t9 + t11*t11*w[8]*t12*t6 - t10
        t14 = t12*w[9]*t6
        for i in range(N):
            t15 = c[c1 + 2*N + i]  # b
            vector[i] = t13*t15 - t3 - w[w1 + i]*w[w1 + 4*N + i]*t14*2.0
        scalar[0] = -(t4*t3) - t7*t6  # F
        scalar[1] = t0*t0*(t5*t8 - t1*t9) - t10  # F_V
        if c[1] > 0.0:
            t16 = 1.0/V
            t17 = w[4]
            t18 = 1.0/(1.0 - t17*t16*0.475)
            t19 = t16*t18
            t20 = t16*t16
            t21 = t18*t18
            t22 = t16*t21
            for i in range(N):
                t23 = w[w1 + 19*N + i]
                t24 = w[w1 + 20*N + i]
                for j in range(N):
                    ij = i*N + j
                    t25 = w[w2 + ij]
                    w[w2 + NN + ij] = t23*t25
                    w[w2 + 2*NN + ij] = t24*t25
            for i in range(N):
                t26 = sqrt(1.0 + t19*w[w1 + 23*N + i]*4.0)
                w[w1 + 25*N + i] = t26
                t27 = 1.0/(1.0 + t26)
                w[w1 + 26*N + i] = t27
                w[w3 + 12*M + i] = 2.0*t27
                w[w3 + 2*M + i] = 0.0
                w[w3 + 3*M + i] = 1.0
                t28 = sqrt(1.0 + t19*w[w1 + 24*N + i]*4.0)
                w[w1 + 27*N + i] = t28
                t29 = 1.0/(1.0 + t28)
                w[w1 + 28*N + i] = t29
                w[w3 + 12*M + N + i] = 2.0*t29
                w[w3 + 2*M + N + i] = 0.0
                w[w3 + 3*M + N + i] = 1.0
            begin(w, w3, M)
            for _ in range(960):
                for i in range(N):
                    t30 = w[w3 + N + i]
                    w[w1 + 29*N + i] = w[w1 + 19*N + i]*t30
                    t31 = w[w3 + i]
                    w[w1 + 30*N + i] = t19*t31
                    w[w1 + 31*N + i] = w[w1 + 20*N + i]*t31
                    w[w1 + 32*N + i] = t19*t30
                for i in range(N):
                    t32 = 0.0
                    t33 = w[w1 + 30*N + i]
                    t34 = 0.0
                    t35 = w[w1 + 32*N + i]
                    for j in range(N):
                        ij = i*N + j
                        ji = j*N + i
                        t36 = w[w2 + ij]
                        t32 += w[w1 + 29*N + j]*t36
                        w[w4 + i*M + N + j] = t33*w[w2 + NN + ji]
                        t34 += w[w1 + 31*N + j]*t36
                        w[w4 + (N + i)*M + j] = t35*w[w2 + 2*NN + ji]
                    w[w1 + 33*N + i] = t32
                    w[w1 + 34*N + i] = t34
                for i in range(N):
                    t37 = 1.0 + t19*w[w1 + 33*N + i]
                    w[w3 + M + i] = w[w3 + i]*t37 - 1.0
                    w[w1 + 35*N + i] = t37
                    t38 = 1.0 + t19*w[w1 + 34*N + i]
                    w[w3 + M + N + i] = w[w3 + N + i]*t38 - 1.0
                    w[w1 + 36*N + i] = t38
                for i in range(N):
                    t39 = w[w1 + 35*N + i]
                    t40 = w[w1 + 36*N + i]
                    for j in range(N):
                        t41 = 1.0 if i == j else 0.0
                        w[w4 + i*M + j] = t39*t41
                        w[w4 + (N + i)*M + N + j] = t40*t41
                if advance(w, w3, w4, M):
                    break
            t42 = 0.0
            for i in range(N):
                t43 = w[w3 + N + i]
                t44 = log(t43)
                w[w1 + 43*N + i] = t44
                t45 = w[w3 + i]
                t46 = log(t45)
                w[w1 + 44*N + i] = t46
                t47 = c[c1 + 7*N + i]  # nb
                t48 = c[c1 + 6*N + i]  # na
                t42 += n[i]*(t47*(0.5 + t44 - 0.5*t43) + t48*(0.5 + t46 - 0.5*t45))
                t49 = 1.0/t45
                w[w1 + 37*N + i] = t49
                t50 = w[w1 + 20*N + i]
                w[w3 + 17*M + i] = t50*(t49 - 0.5)
                t51 = 1.0/t43
                w[w1 + 38*N + i] = t51
                t52 = w[w1 + 19*N + i]
                w[w3 + 17*M + N + i] = t52*(t51 - 0.5)
                w[w1 + 29*N + i] = t52*t43
                w[w1 + 31*N + i] = t50*t45
            solve_transposed(w, w3, w4, M, w3 + 17*M)
            for i in range(N):
                t53 = 0.0
                t54 = 0.0
                for j in range(N):
                    ij = i*N + j
                    t55 = w[w2 + ij]
                    t53 += w[w1 + 29*N + j]*t55
                    t54 += w[w1 + 31*N + j]*t55
                w[w1 + 33*N + i] = t53
                w[w1 + 34*N + i] = t54
            for i in range(N):
                w[w1 + 45*N + i] = w[w3 + 17*M + i]*w[w3 + i]*t19
                w[w1 + 46*N + i] = w[w3 + 17*M + N + i]*w[w3 + N + i]*t19
            t56 = 0.0
            t57 = 0.0
            for i in range(N):
                t56 += w[w3 + 17*M + i]*w[w3 + i]*w[w1 + 33*N + i]
                t57 += w[w3 + 17*M + N + i]*w[w3 + N + i]*w[w1 + 34*N + i]
            for i in range(N):
                t58 = 0.0
                t59 = 0.0
                for j in range(N):
                    ij = i*N + j
                    t60 = w[w2 + ij]
                    t58 += w[w1 + 45*N + j]*t60
                    t59 += w[w1 + 46*N + j]*t60
                w[w1 + 47*N + i] = t58
                w[w1 + 48*N + i] = t59
            t61 = t56 + t57
            t62 = t16*t61
            for i in range(N):
                t63 = c[c1 + 2*N + i]  # b
                t64 = c[c1 + 7*N + i]  # nb
                t65 = w[w3 + N + i]
                t66 = c[c1 + 6*N + i]  # na
                t67 = w[w3 + i]
                t68 = t66*(0.5 + w[w1 + 44*N + i] - 0.5*t67 + t67*w[w1 + 48*N + i])
                vector[i] += t22*t63*0.475*t62 + t64*(0.5 + w[w1 + 43*N + i] - 0.5*t65 + t65*w[w1 + 47*N + i]) + t68
            scalar[0] += t42  # F
            scalar[1] += (t17*t21*t20*-0.475*t16 - t20*t18)*t61  # F_V

    def hessian(N, c, w, T, V, n, u, scalar, vector, matrix):
        """Second derivatives in V and n. vector: F_nV. matrix: F_nn."""
        M = 2*N
        NN = N*N
        MN = M*N
        c1 = 3
        c2 = 3 + 16*N
        w1 = 11
        w2 = 11 + 181*N
        w3 = 11 + 181*N + 25*N*N
        w4 = 11 + 181*N + 25*N*N + 29*M
        w5 = 11 + 181*N + 25*N*N + 29*M + M*M
        t0 = 1.0/V
        t1 = w[4]
        t2 = t1 + V
        t3 = 1.0/t2
        t4 = V*t3
        t5 = w[5]
        t6 = t5*t4
        t7 = 1.0/(1.0 - t1*t0)
        t8 = w[6]*t7
        t9 = t3*(t4 - 1.0)*t5
        t10 = w[7]
        t11 = t10*t10
        t12 = w[8]
        t13 = t11*t12
        t14 = log(t0*t2)
        t15 = t11*t14
        t16 = w[9]
        t17 = t16*t4
        t18 = w[0]
        t19 = t18*t16*t14
        t20 = t10*t12*t18*t14
        t21 = t12*t4
        t22 = t3*t3*V*t5
        t23 = 0.0
        for i in range(N):
            t24 = c[c1 + 2*N + i]  # b
            t25 = t0*t24
            t26 = w[w1 + i]
            t27 = t26*w[w1 + 4*N + i]
            t28 = t18*(t13*t24 - t16*t27*2.0)*t4
            t29 = t0*t24
            t30 = t7*(-1.0 - t8*t29)
            t31 = t9*t25 + t0*(t28 + t0*(t6*t24 - (t8*t24 - t1*t30) - t2*t28))
            t23 += n[i]*t31
            vector[i] = t31
            w[w1 + 6*N + i] = t7*t29
            w[w1 + 7*N + i] = t18*(t15*t24 - t17*t25)
            w[w1 + 8*N + i] = t19*t26
            w[w1 + 9*N + i] = t11*(t20*t24*-2.0 - t18*(t14*t27*-2.0 - t21*t25)) + t0*t28 + t22*t25 - t0*t30
        for i in range(N):
            t32 = w[w1 + 6*N + i]
            t33 = w[w1 + 7*N + i]
            t34 = w[w1 + 8*N + i]
            t35 = w[w1 + 9*N + i]
            for j in range(N):
                ij = i*N + j
                t36 = c[c1 + 2*N + j]  # b
                matrix[ij] = t32 + w[w1 + j]*(t33*w[w1 + 4*N + j]*2.0 - t34*c[c2 + NN + ij]*2.0) + t35*t36
        scalar[0] = t0*t0*(t2*t6 - t1*t8) - t0*t6  # F_V
        scalar[1] = -(t0*t23)  # F_VV
        if c[1] > 0.0:
            t37 = 1.0/V
            t38 = t37*t37
            t39 = w[4]
            t40 = 1.0/(1.0 - t39*t37*0.475)
            t41 = t40*t40
            t42 = t39*t41*t38*-0.475*t37 - t38*t40
            t43 = t37*t40
            t44 = t38*t41*t39*-0.475*t37 - t38*t40
            t45 = t37*t41
            t46 = t40*t41
            for i in range(N):
                t47 = w[w1 + 19*N + i]
                t48 = w[w1 + 20*N + i]
                for j in range(N):
                    ij = i*N + j
                    t49 = w[w2 + ij]
                    w[w2 + NN + ij] = t47*t49
                    w[w2 + 2*NN + ij] = t48*t49
            for i in range(N):
                t50 = sqrt(1.0 + t43*w[w1 + 23*N + i]*4.0)
                w[w1 + 25*N + i] = t50
                t51 = 1.0/(1.0 + t50)
                w[w1 + 26*N + i] = t51
                w[w3 + 12*M + i] = 2.0*t51
                w[w3 + 2*M + i] = 0.0
                w[w3 + 3*M + i] = 1.0
                t52 = sqrt(1.0 + t43*w[w1 + 24*N + i]*4.0)
                w[w1 + 27*N + i] = t52
                t53 = 1.0/(1.0 + t52)
                w[w1 + 28*N + i] = t53
                w[w3 + 12*M + N + i] = 2.0*t53
                w[w3 + 2*M + N + i] = 0.0
                w[w3 + 3*M + N + i] = 1.0
                t54 = c[c1 + 2*N + i]  # b
                t55 = t45*t54*0.475
                w[w1 + 49*N + i] = t55
                w[w1 + 50*N + i] = t37*t55
            begin(w, w3, M)
            for _ in range(960):
                for i in range(N):
                    t56 = w[w3 + N + i]
                    w[w1 + 29*N + i] = w[w1 + 19*N + i]*t56
                    t57 = w[w3 + i]
                    w[w1 + 30*N + i] = t43*t57
                    w[w1 + 31*N + i] = w[w1 + 20*N + i]*t57
                    w[w1 + 32*N + i] = t43*t56
                for i in range(N):
                    t58 = 0.0
                    t59 = w[w1 + 30*N + i]
                    t60 = 0.0
                    t61 = w[w1 + 32*N + i]
                    for j in range(N):
                        ij = i*N + j
                        ji = j*N + i
                        t62 = w[w2 + ij]
                        t58 += w[w1 + 29*N + j]*t62
                        w[w4 + i*M + N + j] = t59*w[w2 + NN + ji]
                        t60 += w[w1 + 31*N + j]*t62
                        w[w4 + (N + i)*M + j] = t61*w[w2 + 2*NN + ji]
                    w[w1 + 33*N + i] = t58
                    w[w1 + 34*N + i] = t60
                for i in range(N):
                    t63 = 1.0 + t43*w[w1 + 33*N + i]
                    w[w3 + M + i] = w[w3 + i]*t63 - 1.0
                    w[w1 + 35*N + i] = t63
                    t64 = 1.0 + t43*w[w1 + 34*N + i]
                    w[w3 + M + N + i] = w[w3 + N + i]*t64 - 1.0
                    w[w1 + 36*N + i] = t64
                for i in range(N):
                    t65 = w[w1 + 35*N + i]
                    t66 = w[w1 + 36*N + i]
                    for j in range(N):
                        t67 = 1.0 if i == j else 0.0
                        w[w4 + i*M + j] = t65*t67
                        w[w4 + (N + i)*M + N + j] = t66*t67
                if advance(w, w3, w4, M):
                    break
            for i in range(N):
                t68 = w[w3 + i]
                t69 = 1.0/t68
                w[w1 + 37*N + i] = t69
                t70 = w[w1 + 20*N + i]
                w[w3 + 17*M + i] = t70*(t69 - 0.5)
                t71 = w[w3 + N + i]
                t72 = 1.0/t71
                w[w1 + 38*N + i] = t72
                t73 = w[w1 + 19*N + i]
                w[w3 + 17*M + N + i] = t73*(t72 - 0.5)
                w[w1 + 29*N + i] = t73*t71
                w[w1 + 31*N + i] = t70*t68
                t74 = c[c1 + 7*N + i]  # nb
                t75 = t74*t71
                w[w1 + 51*N + i] = t75
                w[w1 + 30*N + i] = t43*t68
                t76 = c[c1 + 6*N + i]  # na
                t77 = t76*t68
                w[w1 + 52*N + i] = t77
                w[w1 + 32*N + i] = t43*t71
                w[w1 + 53*N + i] = t69*t69*t70
                w[w1 + 54*N + i] = t72*t72*t73
                w[w1 + 55*N + i] = t75
                w[w1 + 56*N + i] = t77
            for i in range(N):
                t78 = w[w3 + i]
                for j in range(N):
                    ij = i*N + j
                    t79 = t43*w[w2 + ij]
                    w[w2 + 3*NN + ij] = t78*t79
                    w[w2 + 4*NN + ij] = w[w3 + N + j]*t79
            solve_transposed(w, w3, w4, M, w3 + 17*M)
            for i in range(N):
                t80 = 0.0
                t81 = 0.0
                t82 = w[w3 + 17*M + N + i]
                t83 = w[w1 + 19*N + i]
                for j in range(N):
                    ij = i*N + j
                    t84 = w[w2 + ij]
                    t80 += w[w1 + 29*N + j]*t84
                    t81 += w[w1 + 31*N + j]*t84
                    w[w2 + 5*NN + ij] = w[w1 + 20*N + j]*t84*t43*t82
                    t85 = w[w3 + 17*M + j]
                    w[w2 + 6*NN + ij] = t83*t84*t43*t85
                    t86 = t43*t84
                    w[w2 + 7*NN + ij] = t85*t86
                    w[w2 + 8*NN + ij] = w[w3 + 17*M + N + j]*t86
                w[w1 + 33*N + i] = t80
                w[w1 + 34*N + i] = t81
            for i in range(N):
                t87 = w[w3 + 17*M + N + i]
                t88 = t87*w[w3 + N + i]
                w[w1 + 46*N + i] = t43*t88
                t89 = w[w3 + 17*M + i]
                t90 = t89*w[w3 + i]
                w[w1 + 45*N + i] = t43*t90
                w[w1 + 57*N + i] = t90
                w[w1 + 58*N + i] = t88
                w[w1 + 59*N + i] = t43*t89
                w[w1 + 60*N + i] = t43*t87
            t91 = 0.0
            t92 = 0.0
            for i in range(N):
                t93 = w[w3 + 17*M + i]
                t94 = w[w3 + i]
                t95 = w[w1 + 33*N + i]
                t91 += t93*t94*t95
                t96 = w[w3 + 17*M + N + i]
                t97 = w[w3 + N + i]
                t98 = w[w1 + 34*N + i]
                t92 += t96*t97*t98
                t99 = t94*t95
                w[w3 + 18*M + i] = t44*t99
                a0 = t97*t98
                w[w3 + 18*M + N + i] = t44*a0
                w[w1 + 61*N + i] = t37*t99
                w[w1 + 62*N + i] = t37*a0
                w[w1 + 63*N + i] = t99
                w[w1 + 64*N + i] = t93*t95
                w[w1 + 65*N + i] = a0
                w[w1 + 66*N + i] = t96*t98
            for i in range(N):
                a1 = 0.0
                a2 = 0.0
                a3 = 0.0
                a4 = 0.0
                a5 = w[w1 + 20*N + i]
                a6 = 0.0
                a7 = w[w1 + 19*N + i]
                a8 = 0.0
                for j in range(N):
                    ij = i*N + j
                    a9 = w[w2 + ij]
                    a1 += w[w1 + 46*N + j]*a9
                    a2 += w[w1 + 45*N + j]*a9
                    a10 = w[w1 + 57*N + j]
                    a3 += a10*a9
                    a11 = w[w1 + 58*N + j]
                    a4 += a11*a9
                    a6 += a5*a9*a11
                    a8 += a7*a9*a10
                w[w1 + 48*N + i] = a1
                w[w1 + 47*N + i] = a2
                w[w1 + 67*N + i] = a3
                w[w1 + 68*N + i] = a4
                w[w1 + 69*N + i] = a6
                w[w1 + 70*N + i] = a8
            solve(w, w3, w4, M, w3 + 18*M)
            a12 = t91 + t92
            a13 = t37*a12
            a14 = t41*a13
            a15 = t37*a13
            for i in range(N):
                a16 = w[w3 + 18*M + N + i]
                w[w1 + 40*N + i] = w[w1 + 19*N + i]*a16
                a17 = w[w3 + 17*M + N + i]
                w[w1 + 71*N + i] = a17*a16*t43 + a17*w[w3 + N + i]*t44
                a18 = w[w3 + 18*M + i]
                w[w1 + 39*N + i] = w[w1 + 20*N + i]*a18
                a19 = w[w3 + 17*M + i]
                w[w1 + 72*N + i] = a18*a19*t43 + a19*w[w3 + i]*t44
                a20 = c[c1 + 7*N + i]  # nb
                a21 = w[w1 + 38*N + i]
                a22 = w[w1 + 47*N + i]
                w[w1 + 73*N + i] = a20*(a21 + a22 - 0.5)
                a23 = c[c1 + 6*N + i]  # na
                a24 = w[w1 + 37*N + i]
                a25 = w[w1 + 48*N + i]
                w[w1 + 74*N + i] = a23*(a24 + a25 - 0.5)
                w[w1 + 75*N + i] = a23*(a24 - 0.5 + a25)
                w[w1 + 76*N + i] = t37*w[w1 + 69*N + i] + a19*w[w1 + 33*N + i]*t37
                w[w1 + 77*N + i] = a20*(a21 - 0.5 + a22)
                w[w1 + 78*N + i] = t37*w[w1 + 70*N + i] + a17*w[w1 + 34*N + i]*t37
                w[w1 + 79*N + i] = t37*w[w1 + 67*N + i]
                w[w1 + 80*N + i] = t37*w[w1 + 68*N + i]
                a26 = c[c1 + 2*N + i]  # b
                a27 = a15*a26*t46
                w[w1 + 81*N + i] = t37*a27
                w[w1 + 90*N + i] = a27
            for i in range(N):
                a28 = 0.0
                a29 = 0.0
                a30 = w[w1 + 51*N + i]
                a31 = w[w1 + 49*N + i]
                a32 = w[w1 + 52*N + i]
                for j in range(N):
                    ij = i*N + j
                    a33 = w[w2 + ij]
                    a28 += w[w1 + 20*N + j]*a33*w[w3 + 18*M + j]
                    a29 += w[w1 + 19*N + j]*a33*w[w3 + 18*M + N + j]
                    w[w5 + i*M + j] = a30*w[w1 + 30*N + j]*a33 + a31*w[w1 + 61*N + j]
                    w[w5 + i*M + N + j] = a32*w[w1 + 32*N + j]*a33 + a31*w[w1 + 62*N + j]
                w[w1 + 82*N + i] = a28
                w[w1 + 83*N + i] = a29
            for i in range(N):
                solve(w, w3, w4, M, w5 + i*M)
            for i in range(N):
                a34 = 0.0
                a35 = w[w1 + 20*N + i]
                a36 = 0.0
                a37 = 0.0
                a38 = w[w1 + 19*N + i]
                a39 = 0.0
                for j in range(N):
                    ij = i*N + j
                    a40 = w[w2 + ij]
                    a34 += w[w1 + 40*N + j]*a40
                    a36 += a35*a40*w[w1 + 71*N + j]
                    a37 += w[w1 + 39*N + j]*a40
                    a39 += a38*a40*w[w1 + 72*N + j]
                w[w1 + 42*N + i] = a34
                w[w1 + 84*N + i] = a36
                w[w1 + 41*N + i] = a37
                w[w1 + 85*N + i] = a39
            for i in range(N):
                for j in range(N):
                    ij = i*N + j
                    a41 = 0.0
                    a42 = 0.0
                    a43 = 0.0
                    a44 = 0.0
                    for k in range(N):
                        kj = k*N + j
                        ik = i*N + k
                        a45 = w[w5 + i*M + N + k]
                        a41 += a45*w[w2 + NN + kj]
                        a42 += a45*w[w2 + 5*NN + kj]
                        a43 += w[w5 + i*M + k]*w[w2 + 2*NN + kj]
                        a44 += w[w2 + 6*NN + ik]*w[w5 + j*M + k]
                    w[w2 + 9*NN + ij] = a41
                    w[w2 + 10*NN + ij] = a42
                    w[w2 + 11*NN + ij] = a43
                    w[w2 + 12*NN + ij] = a44
            for i in range(N):
                a46 = w[w1 + 37*N + i]
                w[w3 + 19*M + i] = w[w3 + 17*M + i]*(t43*w[w1 + 42*N + i] + t44*w[w1 + 33*N + i]) + w[w1 + 84*N + i] - a46*a46*w[w3 + 18*M + i]*w[w1 + 20*N + i]
                a47 = w[w1 + 38*N + i]
                w[w3 + 19*M + N + i] = w[w3 + 17*M + N + i]*(t43*w[w1 + 41*N + i] + t44*w[w1 + 34*N + i]) + w[w1 + 85*N + i] - a47*a47*w[w3 + 18*M + N + i]*w[w1 + 19*N + i]
            for i in range(N):
                a48 = w[w1 + 51*N + i]
                a49 = w[w1 + 49*N + i]
                a50 = w[w1 + 52*N + i]
                for j in range(N):
                    ij = i*N + j
                    ji = j*N + i
                    a51 = w[w2 + ij]
                    a52 = 1.0 if i == j else 0.0
                    a53 = w[w1 + 53*N + j]*w[w5 + i*M + j]
                    w[w5 + MN + i*M + j] = w[w1 + 59*N + j]*(a48*a51 + w[w2 + 9*NN + ij]) + w[w1 + 75*N + j]*a52 + a49*w[w1 + 76*N + j] + w[w2 + 10*NN + ij] - a53
                    a54 = w[w1 + 54*N + j]*w[w5 + i*M + N + j]
                    w[w5 + MN + i*M + N + j] = w[w1 + 60*N + j]*(a50*a51 + w[w2 + 11*NN + ij]) + w[w1 + 77*N + j]*a52 + a49*w[w1 + 78*N + j] + w[w2 + 12*NN + ji] - a54
            solve_transposed(w, w3, w4, M, w3 + 19*M)
            for i in range(N):
                solve_transposed(w, w3, w4, M, w5 + MN + i*M)
            a55 = 0.0
            a56 = 0.0
            for i in range(N):
                a57 = w[w3 + N + i]
                a58 = w[w1 + 34*N + i]
                a59 = w[w3 + 17*M + N + i]
                a55 += a57*a58*w[w3 + 19*M + N + i] + a59*a57*w[w1 + 82*N + i] + a59*a58*w[w3 + 18*M + N + i]
                a60 = w[w3 + i]
                a61 = w[w1 + 33*N + i]
                a62 = w[w3 + 17*M + i]
                a56 += a60*a61*w[w3 + 19*M + i] + a62*a60*w[w1 + 83*N + i] + a62*a61*w[w3 + 18*M + i]
            for i in range(N):
                a63 = 0.0
                a64 = 0.0
                a65 = w[w1 + 51*N + i]
                a66 = 0.0
                a67 = w[w1 + 52*N + i]
                a68 = 0.0
                for j in range(N):
                    ij = i*N + j
                    a69 = w[w2 + ij]
                    a70 = t43*a69
                    a63 += w[w3 + 17*M + j]*a70*w[w3 + 18*M + j] + w[w3 + j]*a70*w[w3 + 19*M + j]
                    a64 += w[w3 + 17*M + N + j]*a70*w[w3 + 18*M + N + j] + w[w3 + N + j]*a70*w[w3 + 19*M + N + j]
                    a66 += w[w1 + 63*N + j]*w[w5 + MN + i*M + j] + w[w1 + 64*N + j]*w[w5 + i*M + j] + w[w1 + 57*N + j]*(a65*a69 + w[w2 + 9*NN + ij])
                    a68 += w[w1 + 65*N + j]*w[w5 + MN + i*M + N + j] + w[w1 + 66*N + j]*w[w5 + i*M + N + j] + w[w1 + 58*N + j]*(a67*a69 + w[w2 + 11*NN + ij])
                w[w1 + 86*N + i] = a63
                w[w1 + 87*N + i] = a64
                w[w1 + 88*N + i] = a66
                w[w1 + 89*N + i] = a68
            for i in range(N):
                for j in range(N):
                    ij = i*N + j
                    a71 = 0.0
                    a72 = 0.0
                    for k in range(N):
                        ik = i*N + k
                        ki = k*N + i
                        jk = j*N + k
                        a71 += w[w2 + 7*NN + ik]*w[w5 + j*M + k] + w[w2 + 3*NN + ki]*w[w5 + MN + j*M + k]
                        a72 += w[w5 + MN + i*M + N + k]*w[w2 + 4*NN + jk] + w[w5 + i*M + N + k]*w[w2 + 8*NN + jk]
                    w[w2 + 13*NN + ij] = a71
                    w[w2 + 14*NN + ij] = a72
            a73 = a55 + a56
            a74 = 0.0
            for i in range(N):
                a75 = c[c1 + 6*N + i]  # na
                a76 = c[c1 + 7*N + i]  # nb
                a77 = a76*(w[w1 + 38*N + i] + w[w1 + 47*N + i] - 0.5)*w[w3 + 18*M + N + i]
                a78 = c[c1 + 2*N + i]  # b
                a79 = t45*a78*0.475
                a80 = a76*w[w3 + N + i]*(w[w1 + 86*N + i] + t42*w[w1 + 67*N + i])
                a81 = a75*w[w3 + i]*(t42*w[w1 + 68*N + i] + w[w1 + 87*N + i])
                a82 = t38*(a12*a79 + a14*a78*0.475 + t39*w[w1 + 90*N + i]*0.45125)
                a83 = a75*(w[w1 + 37*N + i] + w[w1 + 48*N + i] - 0.5)*w[w3 + 18*M + i] + a77 + t37*a79*a73 + a80 + a81 - a82
                a74 += n[i]*a83
                vector[i] += a83
                w[w1 + 91*N + i] = w[w1 + 88*N + i] + w[w1 + 89*N + i]
            for i in range(N):
                a84 = w[w1 + 73*N + i]
                a85 = w[w1 + 74*N + i]
                a86 = w[w1 + 50*N + i]
                a87 = w[w1 + 55*N + i]
                a88 = w[w1 + 79*N + i]
                a89 = w[w1 + 56*N + i]
                a90 = w[w1 + 80*N + i]
                a91 = w[w1 + 81*N + i]
                for j in range(N):
                    ij = i*N + j
                    ji = j*N + i
                    a92 = w[w1 + 49*N + j]
                    a93 = a89*(a90*a92 + w[w2 + 14*NN + ji])
                    a94 = c[c1 + 2*N + j]  # b
                    matrix[ij] += a84*w[w5 + j*M + N + i] + a85*w[w5 + j*M + i] + a86*w[w1 + 91*N + j] + a87*(a88*a92 + w[w2 + 13*NN + ij]) + a93 + a91*a94*0.45125
            scalar[0] += t42*a12  # F_V
            scalar[1] += -(t37*a74)  # F_VV

    def thermal(N, c, w, T, V, n, u, scalar, vector, matrix):
        """Derivatives in T. vector: F_nT."""
        M = 2*N
        NN = N*N
        c1 = 3
        c2 = 3 + 16*N
        w1 = 11
        w2 = 11 + 181*N
        w3 = 11 + 181*N + 25*N*N
        w4 = 11 + 181*N + 25*N*N + 29*M
        t0 = w[1]
        t1 = t0*t0
        t2 = c[2]
        t3 = t2*t1
        t4 = w[10]
        t5 = t3*t4
        t6 = w[2]*t0
        t7 = w[0]
        t8 = t6*t7
        t9 = 1.0/V
        t10 = w[4] + V
        t11 = log(t9*t10)
        t12 = w[9]
        t13 = t12*t11
        t14 = w[7]
        for i in range(N):
            w[w1 + 10*N + i] = c[c1 + 11*N + i]*copysign(1.0, w[w1 + 2*N + i])*n[i]
        for i in range(N):
            t15 = 0.0
            for j in range(N):
                ij = i*N + j
                t15 += w[w1 + 10*N + j]*c[c2 + NN + ij]
            w[w1 + 11*N + i] = t15
        t16 = 0.0
        t17 = 0.0
        for i in range(N):
            t18 = n[i]
            t19 = w[w1 + 11*N + i]
            t20 = copysign(1.0, w[w1 + 2*N + i])
            t16 += t18*(w[w1 + N + i]*t19*0.5 + c[c1 + 12*N + i]*t20*w[w1 + 4*N + i]*0.5)*c[c1 + 8*N + i]
            t17 += c[c1 + 11*N + i]*t20*(t18*t19)
        t21 = t12*t16
        t22 = t6*t21
        t23 = V*(1.0/t10)*(t7*t22 - t5)
        t24 = t9*t23
        t25 = t14*t14*(t8*t16 - t3*w[8])*t11 - t24
        for i in range(N):
            t26 = w[w1 + N + i]
            t27 = c[c1 + 8*N + i]*((t3*t26*2.0 - c[c1 + 12*N + i]*copysign(1.0, w[w1 + 2*N + i])*t8)*w[w1 + 4*N + i] - t26*w[w1 + 11*N + i]*t8)
            t28 = c[c1 + 2*N + i]  # b
            vector[i] = t13*t27 + t25*t28
        scalar[0] = (t5 - t8*t21)*t11  # F_T
        scalar[1] = (t12*((t3 + t0*t7*0.5)*t16 - t8*t17*0.5)*t6 + t3*t22 - t0*t1*t2*t4*2.0)*t11  # F_TT
        scalar[2] = t9*t9*t10*t23 - t24  # F_TV
        if c[1] > 0.0:
            t29 = 1.0/V
            t30 = w[4]
            t31 = 1.0/(1.0 - t30*t29*0.475)
            t32 = t29*t31
            t33 = w[1]
            t34 = t33*t33
            t35 = t33*t34
            t36 = t29*t29
            t37 = t31*t31
            t38 = t29*t37
            for i in range(N):
                t39 = w[w1 + 19*N + i]
                t40 = w[w1 + 20*N + i]
                for j in range(N):
                    ij = i*N + j
                    t41 = w[w2 + ij]
                    w[w2 + NN + ij] = t39*t41
                    w[w2 + 2*NN + ij] = t40*t41
            for i in range(N):
                t42 = sqrt(1.0 + t32*w[w1 + 23*N + i]*4.0)
                w[w1 + 25*N + i] = t42
                t43 = 1.0/(1.0 + t42)
                w[w1 + 26*N + i] = t43
                w[w3 + 12*M + i] = 2.0*t43
                w[w3 + 2*M + i] = 0.0
                w[w3 + 3*M + i] = 1.0
                t44 = sqrt(1.0 + t32*w[w1 + 24*N + i]*4.0)
                w[w1 + 27*N + i] = t44
                t45 = 1.0/(1.0 + t44)
                w[w1 + 28*N + i] = t45
                w[w3 + 12*M + N + i] = 2.0*t45
                w[w3 + 2*M + N + i] = 0.0
                w[w3 + 3*M + N + i] = 1.0
                t46 = w[w1 + 17*N + i]
                w[w1 + 92*N + i] = t34*t46
                w[w1 + 93*N + i] = t35*t46
                t47 = c[c1 + 5*N + i]  # epsilon_k_ab
                w[w1 + 94*N + i] = t47*(1.0 + 0.25*w[w1 + 18*N + i])
            begin(w, w3, M)
            for _ in range(960):
                for i in range(N):
                    t48 = w[w3 + N + i]
                    w[w1 + 29*N + i] = w[w1 + 19*N + i]*t48
                    t49 = w[w3 + i]
                    w[w1 + 30*N + i] = t32*t49
                    w[w1 + 31*N + i] = w[w1 + 20*N + i]*t49
                    w[w1 + 32*N + i] = t32*t48
                for i in range(N):
                    t50 = 0.0
                    t51 = w[w1 + 30*N + i]
                    t52 = 0.0
                    t53 = w[w1 + 32*N + i]
                    for j in range(N):
                        ij = i*N + j
                        ji = j*N + i
                        t54 = w[w2 + ij]
                        t50 += w[w1 + 29*N + j]*t54
                        w[w4 + i*M + N + j] = t51*w[w2 + NN + ji]
                        t52 += w[w1 + 31*N + j]*t54
                        w[w4 + (N + i)*M + j] = t53*w[w2 + 2*NN + ji]
                    w[w1 + 33*N + i] = t50
                    w[w1 + 34*N + i] = t52
                for i in range(N):
                    t55 = 1.0 + t32*w[w1 + 33*N + i]
                    w[w3 + M + i] = w[w3 + i]*t55 - 1.0
                    w[w1 + 35*N + i] = t55
                    t56 = 1.0 + t32*w[w1 + 34*N + i]
                    w[w3 + M + N + i] = w[w3 + N + i]*t56 - 1.0
                    w[w1 + 36*N + i] = t56
                for i in range(N):
                    t57 = w[w1 + 35*N + i]
                    t58 = w[w1 + 36*N + i]
                    for j in range(N):
                        t59 = 1.0 if i == j else 0.0
                        w[w4 + i*M + j] = t57*t59
                        w[w4 + (N + i)*M + N + j] = t58*t59
                if advance(w, w3, w4, M):
                    break
            for i in range(N):
                t60 = w[w1 + 20*N + i]
                t61 = w[w3 + i]
                w[w1 + 31*N + i] = t60*t61
                t62 = 1.0/t61
                w[w1 + 37*N + i] = t62
                w[w3 + 17*M + i] = t60*(t62 - 0.5)
                t63 = w[w3 + N + i]
                t64 = 1.0/t63
                w[w1 + 38*N + i] = t64
                t65 = w[w1 + 19*N + i]
                w[w3 + 17*M + N + i] = t65*(t64 - 0.5)
                w[w1 + 29*N + i] = t65*t63
            solve_transposed(w, w3, w4, M, w3 + 17*M)
            for i in range(N):
                t66 = w[w1 + 92*N + i]
                t67 = 0.0
                t68 = 0.0
                t69 = 0.0
                t70 = 0.0
                for j in range(N):
                    ij = i*N + j
                    ji = j*N + i
                    t71 = w[w1 + 31*N + j]
                    t72 = t66*w[w1 + 17*N + j]*c[c2 + 3*NN + ij]*c[c2 + 2*NN + ij]*c[c2 + 6*NN + ij]
                    t73 = t71*t72
                    t67 += t73
                    t74 = w[w1 + 29*N + j]
                    t75 = t74*t72
                    t68 += t75
                    t76 = w[w2 + ij]
                    t69 += t74*t76
                    t70 += t71*t76
                    w[w2 + 15*NN + ij] = t72
                    w[w2 + 16*NN + ji] = t75
                    w[w2 + 17*NN + ij] = t73
                w[w1 + 95*N + i] = t67
                w[w1 + 96*N + i] = t68
                w[w1 + 33*N + i] = t69
                w[w1 + 34*N + i] = t70
            for i in range(N):
                w[w1 + 46*N + i] = w[w3 + 17*M + N + i]*w[w3 + N + i]*t32
                w[w1 + 45*N + i] = w[w3 + 17*M + i]*w[w3 + i]*t32
            t77 = 0.0
            t78 = 0.0
            for i in range(N):
                t79 = w[w1 + 95*N + i]
                t80 = w[w3 + N + i]
                t81 = w[w3 + 17*M + N + i]*t80*t32
                t77 += t79*t81
                t82 = w[w1 + 96*N + i]
                t83 = w[w3 + i]
                t84 = w[w3 + 17*M + i]*t83*t32
                t78 += t82*t84
                w[w3 + 20*M + i] = t83*t82*t32
                w[w3 + 20*M + N + i] = t80*t79*t32
                w[w1 + 46*N + i] = t81
                w[w1 + 45*N + i] = t84
            for i in range(N):
                t85 = 0.0
                t86 = 0.0
                for j in range(N):
                    ij = i*N + j
                    t87 = w[w2 + ij]
                    t85 += w[w1 + 45*N + j]*t87
                    t86 += w[w1 + 46*N + j]*t87
                w[w1 + 47*N + i] = t85
                w[w1 + 48*N + i] = t86
            solve(w, w3, w4, M, w3 + 20*M)
            for i in range(N):
                t88 = w[w3 + 20*M + i]
                w[w1 + 97*N + i] = w[w1 + 20*N + i]*t88
                t89 = w[w3 + 20*M + N + i]
                w[w1 + 98*N + i] = w[w1 + 19*N + i]*t89
                w[w1 + 99*N + i] = w[w3 + 17*M + N + i]*t89*t32
                w[w1 + 100*N + i] = t88*w[w3 + 17*M + i]*t32
            for i in range(N):
                t90 = w[w1 + 93*N + i]
                t91 = w[w1 + 94*N + i]
                t92 = 0.0
                t93 = 0.0
                t94 = w[w1 + 20*N + i]
                t95 = 0.0
                t96 = 0.0
                t97 = w[w1 + 19*N + i]
                t98 = 0.0
                t99 = 0.0
                for j in range(N):
                    ij = i*N + j
                    ji = j*N + i
                    a0 = c[c1 + 5*N + j]  # epsilon_k_ab
                    a1 = t90*w[w1 + 17*N + j]*(t91 + a0*(1.0 + t33*c[c2 + 4*NN + ij]))*c[c2 + 2*NN + ij]*c[c2 + 6*NN + ij]
                    a2 = w[w1 + 97*N + j]
                    a3 = w[w2 + 15*NN + ij]
                    t92 += w[w1 + 31*N + j]*a1 + a2*a3
                    a4 = w[w1 + 98*N + j]
                    a5 = w[w2 + ij]
                    t93 += w[w2 + 16*NN + ji] + a4*a5
                    t95 += t94*a5*w[w1 + 99*N + j] + t94*a3*w[w1 + 46*N + j]
                    t96 += w[w2 + 17*NN + ij] + a2*a5
                    t98 += t97*a3*w[w1 + 45*N + j] + t97*a5*w[w1 + 100*N + j]
                    t99 += w[w1 + 29*N + j]*a1 + a4*a3
                w[w1 + 101*N + i] = t92
                w[w1 + 102*N + i] = t93
                w[w1 + 103*N + i] = t95
                w[w1 + 104*N + i] = t96
                w[w1 + 105*N + i] = t98
                w[w1 + 106*N + i] = t99
            for i in range(N):
                a6 = w[w1 + 37*N + i]
                w[w3 + 21*M + i] = w[w3 + 17*M + i]*w[w1 + 102*N + i]*t32 + w[w1 + 103*N + i] - a6*a6*w[w3 + 20*M + i]*w[w1 + 20*N + i]
                a7 = w[w1 + 38*N + i]
                w[w3 + 21*M + N + i] = w[w3 + 17*M + N + i]*w[w1 + 104*N + i]*t32 + w[w1 + 105*N + i] - a7*a7*w[w3 + 20*M + N + i]*w[w1 + 19*N + i]
            solve_transposed(w, w3, w4, M, w3 + 21*M)
            a8 = 0.0
            a9 = 0.0
            a10 = 0.0
            a11 = 0.0
            for i in range(N):
                a12 = w[w3 + N + i]
                a13 = w[w3 + 17*M + N + i]
                a14 = a12*w[w3 + 21*M + N + i] + a13*w[w3 + 20*M + N + i]
                a15 = t32*a14
                a8 += w[w1 + 101*N + i]*w[w1 + 46*N + i] + w[w1 + 95*N + i]*a15
                a16 = w[w3 + 17*M + i]
                a17 = w[w3 + i]
                a18 = w[w3 + 20*M + i]*a16 + w[w3 + 21*M + i]*a17
                a19 = t32*a18
                a9 += w[w1 + 45*N + i]*w[w1 + 106*N + i] + w[w1 + 96*N + i]*a19
                a10 += a18*w[w1 + 33*N + i] + a16*a17*w[w1 + 102*N + i]
                a11 += a14*w[w1 + 34*N + i] + a13*a12*w[w1 + 104*N + i]
                w[w1 + 107*N + i] = a19
                w[w1 + 108*N + i] = a15
            a20 = a10 + a11
            a21 = t29*a20
            for i in range(N):
                a22 = 0.0
                a23 = 0.0
                for j in range(N):
                    ij = i*N + j
                    a24 = w[w2 + 15*NN + ij]
                    a25 = w[w2 + ij]
                    a22 += w[w1 + 45*N + j]*a24 + w[w1 + 107*N + j]*a25
                    a23 += w[w1 + 108*N + j]*a25 + w[w1 + 46*N + j]*a24
                w[w1 + 109*N + i] = a22
                w[w1 + 110*N + i] = a23
            for i in range(N):
                a26 = c[c1 + 2*N + i]  # b
                a27 = c[c1 + 7*N + i]  # nb
                a28 = w[w3 + 20*M + N + i]
                a29 = c[c1 + 6*N + i]  # na
                a30 = w[w3 + 20*M + i]
                a31 = a29*(a30*(w[w1 + 37*N + i] - 0.5) + a30*w[w1 + 48*N + i] + w[w3 + i]*w[w1 + 110*N + i])
                vector[i] += t38*a26*0.475*a21 + a27*(a28*(w[w1 + 38*N + i] - 0.5) + a28*w[w1 + 47*N + i] + w[w3 + N + i]*w[w1 + 109*N + i]) + a31
            scalar[0] += t77 + t78  # F_T
            scalar[1] += a8 + a9  # F_TT
            scalar[2] += (t30*t37*t36*-0.475*t29 - t36*t31)*a20  # F_TV

    def cubic_form(N, c, w, T, V, n, u, scalar, vector, matrix):
        """The third derivative along u."""
        M = 2*N
        NN = N*N
        c1 = 3
        c2 = 3 + 16*N
        w1 = 11
        w2 = 11 + 181*N
        w3 = 11 + 181*N + 25*N*N
        w4 = 11 + 181*N + 25*N*N + 29*M
        t0 = 1.0/V
        t1 = t0*t0
        t2 = w[4]
        t3 = 1.0/(1.0 - t2*t0)
        t4 = t3*t3
        t5 = t2 + V
        t6 = 1.0/t5
        t7 = t6*t6
        t8 = w[7]
        t9 = t8*t8
        t10 = 0.0
        t11 = 0.0
        for i in range(N):
            t12 = c[c1 + 2*N + i]  # b
            t13 = u[i]
            t10 += t12*t13
            t11 += t13
            w[w1 + 12*N + i] = w[w1 + i]*t13
        t14 = t9*t10
        t15 = w[8]
        t16 = (t3*t4*(t0*t1)*w[6]*2.0 - t6*t7*w[5]*2.0)*t10
        t17 = t10*t10
        t18 = t8*t9*t17
        for i in range(N):
            t19 = 0.0
            for j in range(N):
                ij = i*N + j
                t19 += w[w1 + 12*N + j]*c[c2 + NN + ij]
            w[w1 + 13*N + i] = t19
        t20 = 0.0
        t21 = 0.0
        for i in range(N):
            t22 = w[w1 + i]
            t23 = w[w1 + 13*N + i]
            t24 = u[i]
            t20 += t22*(n[i]*t23 + w[w1 + 4*N + i]*t24)
            t21 += t24*t23*t22
        t25 = w[9]
        t26 = w[0]
        t27 = t26*(t15*t18*2.0 + t25*t21*2.0 - t14*t20*2.0)*t6
        t28 = t26*(t18*t20*6.0 - t10*t17*(t9*t9)*t15*6.0 - t14*t21*6.0)*log(t0*t5)
        scalar[0] = t10*(t10*(t1*t4*t11*3.0 + t26*(t25*t20 - t15*t14)*t7*3.0 + t16) - 3.0*t27) - t28  # F_uuu
        if c[1] > 0.0:
            t29 = 1.0/V
            t30 = 1.0/(1.0 - w[4]*t29*0.475)
            t31 = t29*t30
            t32 = t30*t30
            t33 = t29*t29
            for i in range(N):
                t34 = w[w1 + 19*N + i]
                t35 = w[w1 + 20*N + i]
                for j in range(N):
                    ij = i*N + j
                    t36 = w[w2 + ij]
                    w[w2 + NN + ij] = t34*t36
                    w[w2 + 2*NN + ij] = t35*t36
            t37 = 0.0
            for i in range(N):
                t38 = sqrt(1.0 + t31*w[w1 + 23*N + i]*4.0)
                w[w1 + 25*N + i] = t38
                t39 = 1.0/(1.0 + t38)
                w[w1 + 26*N + i] = t39
                w[w3 + 12*M + i] = 2.0*t39
                w[w3 + 2*M + i] = 0.0
                w[w3 + 3*M + i] = 1.0
                t40 = sqrt(1.0 + t31*w[w1 + 24*N + i]*4.0)
                w[w1 + 27*N + i] = t40
                t41 = 1.0/(1.0 + t40)
                w[w1 + 28*N + i] = t41
                w[w3 + 12*M + N + i] = 2.0*t41
                w[w3 + 2*M + N + i] = 0.0
                w[w3 + 3*M + N + i] = 1.0
                t42 = c[c1 + 2*N + i]  # b
                t43 = u[i]
                t37 += t42*t43
                t44 = c[c1 + 6*N + i]  # na
                w[w1 + 111*N + i] = t44*t43
                t45 = c[c1 + 7*N + i]  # nb
                w[w1 + 112*N + i] = t45*t43
            t46 = t29*t32*t37*0.475*t29
            t47 = t37*t37
            t48 = t30*t32*t33*t47*0.45125*t29
            t49 = t32*t32*(t29*t33)*(t37*t47)*0.6430312499999999*t29
            begin(w, w3, M)
            for _ in range(960):
                for i in range(N):
                    t50 = w[w3 + N + i]
                    w[w1 + 29*N + i] = w[w1 + 19*N + i]*t50
                    t51 = w[w3 + i]
                    w[w1 + 30*N + i] = t31*t51
                    w[w1 + 31*N + i] = w[w1 + 20*N + i]*t51
                    w[w1 + 32*N + i] = t31*t50
                for i in range(N):
                    t52 = 0.0
                    t53 = w[w1 + 30*N + i]
                    t54 = 0.0
                    t55 = w[w1 + 32*N + i]
                    for j in range(N):
                        ij = i*N + j
                        ji = j*N + i
                        t56 = w[w2 + ij]
                        t52 += w[w1 + 29*N + j]*t56
                        w[w4 + i*M + N + j] = t53*w[w2 + NN + ji]
                        t54 += w[w1 + 31*N + j]*t56
                        w[w4 + (N + i)*M + j] = t55*w[w2 + 2*NN + ji]
                    w[w1 + 33*N + i] = t52
                    w[w1 + 34*N + i] = t54
                for i in range(N):
                    t57 = 1.0 + t31*w[w1 + 33*N + i]
                    w[w3 + M + i] = w[w3 + i]*t57 - 1.0
                    w[w1 + 35*N + i] = t57
                    t58 = 1.0 + t31*w[w1 + 34*N + i]
                    w[w3 + M + N + i] = w[w3 + N + i]*t58 - 1.0
                    w[w1 + 36*N + i] = t58
                for i in range(N):
                    t59 = w[w1 + 35*N + i]
                    t60 = w[w1 + 36*N + i]
                    for j in range(N):
                        t61 = 1.0 if i == j else 0.0
                        w[w4 + i*M + j] = t59*t61
                        w[w4 + (N + i)*M + N + j] = t60*t61
                if advance(w, w3, w4, M):
                    break
            for i in range(N):
                t62 = w[w3 + i]
                t63 = 1.0/t62
                w[w1 + 37*N + i] = t63
                t64 = w[w3 + N + i]
                t65 = c[c1 + 7*N + i]  # nb
                t66 = u[i]
                w[w1 + 113*N + i] = t65*t66*t64
                t67 = w[w1 + 19*N + i]
                w[w1 + 29*N + i] = t67*t64
                t68 = w[w1 + 20*N + i]
                w[w1 + 31*N + i] = t68*t62
                t69 = c[c1 + 6*N + i]  # na
                w[w1 + 114*N + i] = t69*t66*t62
                t70 = 1.0/t64
                w[w1 + 38*N + i] = t70
                w[w3 + 17*M + i] = t68*(t63 - 0.5)
                w[w3 + 17*M + N + i] = t67*(t70 - 0.5)
            solve_transposed(w, w3, w4, M, w3 + 17*M)
            for i in range(N):
                t71 = 0.0
                t72 = 0.0
                t73 = 0.0
                t74 = 0.0
                for j in range(N):
                    ij = i*N + j
                    t75 = w[w2 + ij]
                    t71 += w[w1 + 113*N + j]*t75
                    t72 += w[w1 + 29*N + j]*t75
                    t73 += w[w1 + 31*N + j]*t75
                    t74 += w[w1 + 114*N + j]*t75
                w[w1 + 115*N + i] = t71
                w[w1 + 33*N + i] = t72
                w[w1 + 34*N + i] = t73
                w[w1 + 116*N + i] = t74
            for i in range(N):
                w[w1 + 46*N + i] = w[w3 + 17*M + N + i]*w[w3 + N + i]*t31
                w[w1 + 45*N + i] = w[w3 + 17*M + i]*w[w3 + i]*t31
            for i in range(N):
                w[w3 + 22*M + i] = w[w3 + i]*(t31*w[w1 + 115*N + i] + t46*w[w1 + 33*N + i])
                w[w3 + 22*M + N + i] = w[w3 + N + i]*(t46*w[w1 + 34*N + i] + t31*w[w1 + 116*N + i])
            solve(w, w3, w4, M, w3 + 22*M)
            t76 = 0.0
            for i in range(N):
                t77 = c[c1 + 6*N + i]  # na
                t78 = w[w1 + 37*N + i]
                t79 = t78*t78
                t80 = w[w3 + 22*M + i]
                t81 = t80*t80
                t82 = c[c1 + 7*N + i]  # nb
                t83 = w[w1 + 38*N + i]
                t84 = t83*t83
                t85 = w[w3 + 22*M + N + i]
                t86 = t85*t85
                t87 = u[i]
                t76 += n[i]*(t78*t79*t77*(t80*t81)*2.0 + t85*t86*(t83*t84*t82)*2.0) + t87*(-(t82*t84*t86) - t77*t79*t81)*3.0
                t88 = w[w3 + i]
                t89 = t77*t87
                w[w1 + 117*N + i] = w[w1 + 20*N + i]*t80 + t88*t89
                w[w1 + 118*N + i] = t89*t80
                t90 = w[w3 + N + i]
                t91 = t82*t87
                w[w1 + 119*N + i] = w[w1 + 19*N + i]*t85 + t90*t91
                t92 = w[w3 + 17*M + N + i]
                w[w1 + 120*N + i] = t92*t85*t31 + t92*t90*t46
                t93 = w[w3 + 17*M + i]
                w[w1 + 121*N + i] = t93*t80*t31 + t93*t88*t46
                w[w1 + 122*N + i] = t91*t85
            for i in range(N):
                t94 = 0.0
                t95 = 0.0
                t96 = 0.0
                t97 = w[w1 + 111*N + i]
                t98 = w[w1 + 20*N + i]
                t99 = 0.0
                a0 = w[w1 + 112*N + i]
                a1 = w[w1 + 19*N + i]
                a2 = 0.0
                a3 = 0.0
                for j in range(N):
                    ij = i*N + j
                    a4 = w[w2 + ij]
                    t94 += w[w1 + 117*N + j]*a4
                    t95 += w[w1 + 118*N + j]*a4
                    t96 += w[w1 + 119*N + j]*a4
                    t99 += t97*a4*w[w1 + 46*N + j] + t98*a4*w[w1 + 120*N + j]
                    a2 += a0*a4*w[w1 + 45*N + j] + a1*a4*w[w1 + 121*N + j]
                    a3 += w[w1 + 122*N + j]*a4
                w[w1 + 123*N + i] = t94
                w[w1 + 124*N + i] = t95
                w[w1 + 125*N + i] = t96
                w[w1 + 126*N + i] = t99
                w[w1 + 127*N + i] = a2
                w[w1 + 128*N + i] = a3
            for i in range(N):
                a5 = w[w1 + 37*N + i]
                a6 = c[c1 + 6*N + i]  # na
                a7 = u[i]
                a8 = a5*a5*w[w1 + 20*N + i]*w[w3 + 22*M + i]
                w[w3 + 23*M + i] = a6*a7*(a5 - 0.5) + w[w3 + 17*M + i]*(t31*w[w1 + 125*N + i] + t46*w[w1 + 33*N + i]) + w[w1 + 126*N + i] - a8
                a9 = w[w1 + 38*N + i]
                a10 = c[c1 + 7*N + i]  # nb
                a11 = a9*a9*w[w1 + 19*N + i]*w[w3 + 22*M + N + i]
                w[w3 + 23*M + N + i] = a10*a7*(a9 - 0.5) + w[w3 + 17*M + N + i]*(t46*w[w1 + 34*N + i] + t31*w[w1 + 123*N + i]) + w[w1 + 127*N + i] - a11
            solve_transposed(w, w3, w4, M, w3 + 23*M)
            a12 = 0.0
            a13 = 0.0
            for i in range(N):
                a14 = w[w3 + N + i]
                a15 = w[w1 + 123*N + i]
                a16 = w[w1 + 34*N + i]
                a17 = w[w1 + 124*N + i]
                a18 = w[w3 + 22*M + N + i]
                a19 = t48*a16 + t31*a17*2.0 + t46*a15*2.0
                a20 = w[w3 + 23*M + N + i]*(a14*a19 + a18*(t46*a16 + t31*a15)*2.0)
                a12 += w[w3 + 17*M + N + i]*(a14*(t48*a15*3.0 + t49*a16 + t46*a17*6.0) + a18*a19*3.0) + 3.0*a20
                a21 = w[w3 + i]
                a22 = w[w1 + 128*N + i]
                a23 = w[w1 + 33*N + i]
                a24 = w[w1 + 125*N + i]
                a25 = t31*a22*2.0 + t48*a23 + t46*a24*2.0
                a26 = w[w3 + 22*M + i]
                a27 = w[w3 + 17*M + i]*(a21*(t46*a22*6.0 + t49*a23 + t48*a24*3.0) + a26*a25*3.0)
                a13 += w[w3 + 23*M + i]*(a21*a25 + a26*(t31*a24 + t46*a23)*2.0)*3.0 + a27
            scalar[0] += t76 + a12 + a13  # F_uuu

    def quartic_form(N, c, w, T, V, n, u, scalar, vector, matrix):
        """The fourth derivative along u."""
        M = 2*N
        NN = N*N
        c1 = 3
        c2 = 3 + 16*N
        w1 = 11
        w2 = 11 + 181*N
        w3 = 11 + 181*N + 25*N*N
        w4 = 11 + 181*N + 25*N*N + 29*M
        t0 = w[4]
        t1 = t0 + V
        t2 = 1.0/t1
        t3 = t2*t2
        t4 = w[7]
        t5 = t4*t4
        t6 = t4*t5
        t7 = 1.0/V
        t8 = t7*t7
        t9 = 1.0/(1.0 - t0*t7)
        t10 = t9*t9
        t11 = 0.0
        t12 = 0.0
        for i in range(N):
            t13 = c[c1 + 2*N + i]  # b
            t14 = u[i]
            t11 += t13*t14
            w[w1 + 12*N + i] = w[w1 + i]*t14
            t12 += t14
        t15 = t11*t11
        t16 = t6*t15
        t17 = w[8]
        t18 = t5*t11
        t19 = t5*t5*(t11*t15)
        for i in range(N):
            t20 = 0.0
            for j in range(N):
                ij = i*N + j
                t20 += w[w1 + 12*N + j]*c[c2 + NN + ij]
            w[w1 + 13*N + i] = t20
        t21 = 0.0
        t22 = 0.0
        for i in range(N):
            t23 = w[w1 + i]
            t24 = u[i]
            t25 = w[w1 + 13*N + i]
            t21 += t24*t25*t23
            t22 += t23*(n[i]*t25 + w[w1 + 4*N + i]*t24)
        t26 = w[9]
        t27 = w[0]
        t28 = t2*t3*(t27*(t26*t22 - t17*t18))
        t29 = t9*t10*(t7*t8)*t12*8.0 + (t10*t10*(t8*t8)*w[6]*6.0 + t3*t3*w[5]*6.0)*t11 - 8.0*t28
        t30 = t27*(t16*t22*6.0 - t17*t19*6.0 - t18*t21*6.0)*t2
        t31 = t27*(t16*t21*24.0 + t15*t15*(t5*t6)*t17*24.0 - t19*t22*24.0)*log(t7*t1)
        scalar[0] = t11*(t11*(t27*(t17*t16*2.0 + t26*t21*2.0 - t18*t22*2.0)*t3*6.0 + t11*t29) - 4.0*t30) - t31  # F_uuuu
        if c[1] > 0.0:
            t32 = 1.0/V
            t33 = 1.0/(1.0 - w[4]*t32*0.475)
            t34 = t32*t33
            t35 = t33*t33
            t36 = t32*t32
            t37 = t33*t35
            for i in range(N):
                t38 = w[w1 + 19*N + i]
                t39 = w[w1 + 20*N + i]
                for j in range(N):
                    ij = i*N + j
                    t40 = w[w2 + ij]
                    w[w2 + NN + ij] = t38*t40
                    w[w2 + 2*NN + ij] = t39*t40
            t41 = 0.0
            for i in range(N):
                t42 = sqrt(1.0 + t34*w[w1 + 23*N + i]*4.0)
                w[w1 + 25*N + i] = t42
                t43 = 1.0/(1.0 + t42)
                w[w1 + 26*N + i] = t43
                w[w3 + 12*M + i] = 2.0*t43
                w[w3 + 2*M + i] = 0.0
                w[w3 + 3*M + i] = 1.0
                t44 = sqrt(1.0 + t34*w[w1 + 24*N + i]*4.0)
                w[w1 + 27*N + i] = t44
                t45 = 1.0/(1.0 + t44)
                w[w1 + 28*N + i] = t45
                w[w3 + 12*M + N + i] = 2.0*t45
                w[w3 + 2*M + N + i] = 0.0
                w[w3 + 3*M + N + i] = 1.0
                t46 = c[c1 + 2*N + i]  # b
                t47 = u[i]
                t41 += t46*t47
                t48 = c[c1 + 6*N + i]  # na
                w[w1 + 111*N + i] = t48*t47
                t49 = c[c1 + 7*N + i]  # nb
                w[w1 + 112*N + i] = t49*t47
            t50 = t32*t35*t41*0.475*t32
            t51 = t41*t41
            t52 = t36*t37*t51*0.45125*t32
            t53 = t35*t35*(t32*t36)*(t41*t51)*0.6430312499999999*t32
            t54 = t35*t37*(t36*t36)*(t51*t51)*1.2217593749999998*t32
            begin(w, w3, M)
            for _ in range(960):
                for i in range(N):
                    t55 = w[w3 + N + i]
                    w[w1 + 29*N + i] = w[w1 + 19*N + i]*t55
                    t56 = w[w3 + i]
                    w[w1 + 30*N + i] = t34*t56
                    w[w1 + 31*N + i] = w[w1 + 20*N + i]*t56
                    w[w1 + 32*N + i] = t34*t55
                for i in range(N):
                    t57 = 0.0
                    t58 = w[w1 + 30*N + i]
                    t59 = 0.0
                    t60 = w[w1 + 32*N + i]
                    for j in range(N):
                        ij = i*N + j
                        ji = j*N + i
                        t61 = w[w2 + ij]
                        t57 += w[w1 + 29*N + j]*t61
                        w[w4 + i*M + N + j] = t58*w[w2 + NN + ji]
                        t59 += w[w1 + 31*N + j]*t61
                        w[w4 + (N + i)*M + j] = t60*w[w2 + 2*NN + ji]
                    w[w1 + 33*N + i] = t57
                    w[w1 + 34*N + i] = t59
                for i in range(N):
                    t62 = 1.0 + t34*w[w1 + 33*N + i]
                    w[w3 + M + i] = w[w3 + i]*t62 - 1.0
                    w[w1 + 35*N + i] = t62
                    t63 = 1.0 + t34*w[w1 + 34*N + i]
                    w[w3 + M + N + i] = w[w3 + N + i]*t63 - 1.0
                    w[w1 + 36*N + i] = t63
                for i in range(N):
                    t64 = w[w1 + 35*N + i]
                    t65 = w[w1 + 36*N + i]
                    for j in range(N):
                        t66 = 1.0 if i == j else 0.0
                        w[w4 + i*M + j] = t64*t66
                        w[w4 + (N + i)*M + N + j] = t65*t66
                if advance(w, w3, w4, M):
                    break
            for i in range(N):
                t67 = w[w3 + N + i]
                t68 = 1.0/t67
                w[w1 + 38*N + i] = t68
                t69 = c[c1 + 7*N + i]  # nb
                t70 = u[i]
                w[w1 + 113*N + i] = t69*t70*t67
                t71 = w[w1 + 19*N + i]
                w[w1 + 29*N + i] = t71*t67
                t72 = w[w1 + 20*N + i]
                t73 = w[w3 + i]
                w[w1 + 31*N + i] = t72*t73
                t74 = c[c1 + 6*N + i]  # na
                w[w1 + 114*N + i] = t74*t70*t73
                t75 = 1.0/t73
                w[w1 + 37*N + i] = t75
                w[w3 + 17*M + i] = t72*(t75 - 0.5)
                w[w3 + 17*M + N + i] = t71*(t68 - 0.5)
            solve_transposed(w, w3, w4, M, w3 + 17*M)
            for i in range(N):
                t76 = 0.0
                t77 = 0.0
                t78 = 0.0
                t79 = 0.0
                for j in range(N):
                    ij = i*N + j
                    t80 = w[w2 + ij]
                    t76 += w[w1 + 113*N + j]*t80
                    t77 += w[w1 + 29*N + j]*t80
                    t78 += w[w1 + 31*N + j]*t80
                    t79 += w[w1 + 114*N + j]*t80
                w[w1 + 115*N + i] = t76
                w[w1 + 33*N + i] = t77
                w[w1 + 34*N + i] = t78
                w[w1 + 116*N + i] = t79
            for i in range(N):
                w[w1 + 46*N + i] = w[w3 + 17*M + N + i]*w[w3 + N + i]*t34
                w[w1 + 45*N + i] = w[w3 + 17*M + i]*w[w3 + i]*t34
            for i in range(N):
                w[w3 + 22*M + i] = w[w3 + i]*(t34*w[w1 + 115*N + i] + t50*w[w1 + 33*N + i])
                w[w3 + 22*M + N + i] = w[w3 + N + i]*(t50*w[w1 + 34*N + i] + t34*w[w1 + 116*N + i])
            solve(w, w3, w4, M, w3 + 22*M)
            for i in range(N):
                t81 = c[c1 + 7*N + i]  # nb
                t82 = u[i]
                t83 = t81*t82
                t84 = w[w3 + 22*M + N + i]
                w[w1 + 122*N + i] = t83*t84
                t85 = w[w3 + N + i]
                w[w1 + 119*N + i] = w[w1 + 19*N + i]*t84 + t85*t83
                t86 = c[c1 + 6*N + i]  # na
                t87 = t86*t82
                t88 = w[w3 + 22*M + i]
                w[w1 + 118*N + i] = t87*t88
                t89 = w[w3 + i]
                w[w1 + 117*N + i] = w[w1 + 20*N + i]*t88 + t89*t87
                t90 = w[w3 + 17*M + N + i]
                w[w1 + 120*N + i] = t90*t84*t34 + t90*t85*t50
                t91 = w[w3 + 17*M + i]
                w[w1 + 121*N + i] = t91*t88*t34 + t91*t89*t50
            for i in range(N):
                t92 = 0.0
                t93 = 0.0
                t94 = 0.0
                t95 = 0.0
                t96 = w[w1 + 111*N + i]
                t97 = w[w1 + 20*N + i]
                t98 = 0.0
                t99 = w[w1 + 112*N + i]
                a0 = w[w1 + 19*N + i]
                a1 = 0.0
                for j in range(N):
                    ij = i*N + j
                    a2 = w[w2 + ij]
                    t92 += w[w1 + 122*N + j]*a2
                    t93 += w[w1 + 119*N + j]*a2
                    t94 += w[w1 + 118*N + j]*a2
                    t95 += w[w1 + 117*N + j]*a2
                    t98 += t96*a2*w[w1 + 46*N + j] + t97*a2*w[w1 + 120*N + j]
                    a1 += t99*a2*w[w1 + 45*N + j] + a0*a2*w[w1 + 121*N + j]
                w[w1 + 128*N + i] = t92
                w[w1 + 125*N + i] = t93
                w[w1 + 124*N + i] = t94
                w[w1 + 123*N + i] = t95
                w[w1 + 126*N + i] = t98
                w[w1 + 127*N + i] = a1
            for i in range(N):
                a3 = w[w1 + 33*N + i]
                a4 = w[w1 + 125*N + i]
                a5 = w[w3 + 22*M + i]
                a6 = t34*a4 + t50*a3
                w[w3 + 24*M + i] = w[w3 + i]*(t34*w[w1 + 128*N + i]*2.0 + t52*a3 + t50*a4*2.0) + a5*a6*2.0
                a7 = w[w1 + 34*N + i]
                a8 = w[w1 + 123*N + i]
                a9 = w[w3 + 22*M + N + i]
                a10 = t50*a7 + t34*a8
                w[w3 + 24*M + N + i] = w[w3 + N + i]*(t52*a7 + t34*w[w1 + 124*N + i]*2.0 + t50*a8*2.0) + a9*a10*2.0
                a11 = w[w1 + 37*N + i]
                a12 = c[c1 + 6*N + i]  # na
                a13 = u[i]
                w[w3 + 23*M + i] = a12*a13*(a11 - 0.5) + w[w3 + 17*M + i]*a6 + w[w1 + 126*N + i] - a11*a11*w[w1 + 20*N + i]*a5
                a14 = w[w1 + 38*N + i]
                a15 = c[c1 + 7*N + i]  # nb
                w[w3 + 23*M + N + i] = a15*a13*(a14 - 0.5) + w[w3 + 17*M + N + i]*a10 + w[w1 + 127*N + i] - a14*a14*w[w1 + 19*N + i]*a9
            solve(w, w3, w4, M, w3 + 24*M)
            solve_transposed(w, w3, w4, M, w3 + 23*M)
            a16 = 0.0
            for i in range(N):
                a17 = c[c1 + 7*N + i]  # nb
                a18 = w[w1 + 38*N + i]
                a19 = a18*a18
                a20 = w[w3 + 22*M + N + i]
                a21 = a20*a20
                a22 = w[w3 + 24*M + N + i]
                a23 = a18*a21
                a24 = c[c1 + 6*N + i]  # na
                a25 = w[w1 + 37*N + i]
                a26 = a25*a25
                a27 = w[w3 + 24*M + i]
                a28 = w[w3 + 22*M + i]
                a29 = a28*a28
                a30 = a25*a29
                a31 = a19*(a21*(12.0*a22 - 6.0*a23)*a18 - a22*a22*3.0)*a17 + a26*(a27*(12.0*a30 - 3.0*a27) - a29*a29*a26*6.0)*a24
                a32 = u[i]
                a16 += n[i]*a31 + a32*(a20*(2.0*a23 - 3.0*a22)*a19*a17 + a28*(2.0*a30 - 3.0*a27)*a26*a24)*4.0
                a33 = a24*a32
                w[w1 + 129*N + i] = a33*a27
                w[w1 + 130*N + i] = a33*a28*2.0 + w[w1 + 20*N + i]*a27
                a34 = a17*a32
                w[w1 + 131*N + i] = w[w1 + 19*N + i]*a22 + a34*a20*2.0
                w[w1 + 132*N + i] = a34*a22
            for i in range(N):
                a35 = 0.0
                a36 = 0.0
                a37 = 0.0
                a38 = 0.0
                for j in range(N):
                    ij = i*N + j
                    a39 = w[w2 + ij]
                    a35 += w[w1 + 129*N + j]*a39
                    a36 += w[w1 + 130*N + j]*a39
                    a37 += w[w1 + 131*N + j]*a39
                    a38 += w[w1 + 132*N + j]*a39
                w[w1 + 133*N + i] = a35
                w[w1 + 134*N + i] = a36
                w[w1 + 135*N + i] = a37
                w[w1 + 136*N + i] = a38
            a40 = 0.0
            a41 = 0.0
            for i in range(N):
                a42 = w[w3 + N + i]
                a43 = w[w1 + 123*N + i]
                a44 = w[w1 + 133*N + i]
                a45 = w[w1 + 34*N + i]
                a46 = w[w1 + 134*N + i]
                a47 = t52*a43*3.0 + t34*a44*3.0 + t53*a45 + t50*a46*3.0
                a48 = w[w3 + 22*M + N + i]
                a49 = t52*a45 + t50*a43*2.0 + t34*a46
                a50 = w[w3 + 24*M + N + i]
                a51 = w[w3 + 17*M + N + i]*(a42*(t54*a45 + t52*a46*6.0 + t53*a43*4.0 + t50*a44*12.0) + a50*a49*6.0 + a48*a47*4.0)
                a40 += w[w3 + 23*M + N + i]*(a42*a47 + a48*a49*3.0 + a50*(t50*a45 + t34*a43)*3.0)*4.0 + a51
                a52 = w[w3 + i]
                a53 = w[w1 + 135*N + i]
                a54 = w[w1 + 136*N + i]
                a55 = w[w1 + 33*N + i]
                a56 = w[w1 + 125*N + i]
                a57 = w[w3 + 22*M + i]
                a58 = t53*a55 + t50*a53*3.0 + t34*a54*3.0 + t52*a56*3.0
                a59 = w[w3 + 24*M + i]
                a60 = t52*a55 + t50*a56*2.0 + t34*a53
                a61 = w[w3 + 23*M + i]*(a57*a60*3.0 + a52*a58 + a59*(t34*a56 + t50*a55)*3.0)
                a41 += w[w3 + 17*M + i]*(a52*(t52*a53*6.0 + t50*a54*12.0 + t54*a55 + t53*a56*4.0) + a57*a58*4.0 + a59*a60*6.0) + 4.0*a61
            scalar[0] += a16 + a40 + a41  # F_uuuu

    def tensor(N, c, w, T, V, n, u, scalar, vector, matrix):
        """The third-order tensor in (n, T, V), taken twice along u, which has N + 2 entries here. vector: F_uun."""
        M = 2*N
        NN = N*N
        c1 = 3
        c2 = 3 + 16*N
        w1 = 11
        w2 = 11 + 181*N
        w3 = 11 + 181*N + 25*N*N
        w4 = 11 + 181*N + 25*N*N + 29*M
        t0 = w[1]
        t1 = w[2]*t0
        t2 = w[7]
        t3 = t2*t2
        t4 = w[4]
        t5 = t4 + V
        t6 = 1.0/t5
        t7 = V*t6
        t8 = w[0]
        t9 = 1.0/V
        t10 = t9*t5
        t11 = u[N + 1]
        t12 = t10*t11
        t13 = log(t10)
        t14 = t0*t0
        t15 = u[N]
        t16 = c[2]
        t17 = t14*t15*t16
        t18 = t0*t8*t15
        t19 = t0*t14
        t20 = t15*t15
        t21 = t19*t20*t16
        t22 = t0*t15
        t23 = t8*t11
        t24 = t9*t9
        t25 = t8*t13
        t26 = w[9]
        t27 = t8*t26
        t28 = t1*t15
        t29 = t27*t13
        t30 = t16*t14
        t31 = w[10]
        t32 = t30*t31
        t33 = t19*t15*t16
        t34 = w[5]
        t35 = t34*t11
        t36 = 1.0/(1.0 - t4*t9)
        t37 = w[6]
        t38 = t37*t36
        t39 = t24*t11
        t40 = t34*t7
        t41 = t9*t24*(t11*t11)
        t42 = t1*t8*t26*t13*t15
        t43 = 0.0
        t44 = 0.0
        t45 = 0.0
        for i in range(N):
            t46 = c[c1 + 11*N + i]*copysign(1.0, w[w1 + 2*N + i])
            w[w1 + 10*N + i] = t46*n[i]
            t47 = c[c1 + 2*N + i]  # b
            t48 = u[i]
            t43 += t47*t48
            w[w1 + 14*N + i] = t46*t48
            w[w1 + 12*N + i] = w[w1 + i]*t48
            t44 += t46*w[w1 + 5*N + i]
            t45 += t48
        t49 = t3*t43
        t50 = t11 + t43
        t51 = t9*(t50 - t12)
        t52 = t8*t7*t51
        t53 = t6*t50
        t54 = t11*(2.0*t12 - 2.0*t50)*t24
        t55 = t8*V*t54
        t56 = t26*(t13*(t15*(-t17 - 0.75*t18)*t0 - 2.0*t21) + t6*(t51*(V*(2.0*t17 + t8*(t22 + t53)) - t23) - t55))
        t57 = t2*t3*(t43*t43)
        t58 = t8*t49
        t59 = t27*t7*t51
        t60 = w[8]
        t61 = t34*t6*t50
        t62 = t9*t43 - t4*t39
        t63 = t38*t62
        t64 = t36*(t45 + t63)
        t65 = t4*t41*2.0 - t43*t39*2.0
        t66 = t36*t36*(t37*t65 + t62*(2.0*t45 + 2.0*t63))
        t67 = t36*(t65 + t62*t62*t36)
        t68 = t6*(t51*(V*(4.0*t58 + t26*(4.0*t17 + t8*t6*t50*2.0)) - t27*t11*2.0) - t27*V*t54*2.0)
        t69 = t13*(t8*t57*-4.0 - t17*t49*4.0 - t26*t21*4.0) + t68
        t70 = t15*(t13*(2.0*t58 + t26*(2.0*t17 + 0.5*t18)) - 2.0*t59)*t1
        t71 = t13*(t26*t17*4.0 + 4.0*t58) - 4.0*t59
        t72 = t8*t2*t43
        t73 = t60*(t13*(2.0*t21 + t43*(4.0*t17 + 6.0*t72)*t2) + t6*(t55 + t51*(t23 + V*(t8*(t2*t43*-4.0 - t53) - 2.0*t17))))
        for i in range(N):
            t74 = 0.0
            t75 = 0.0
            t76 = 0.0
            for j in range(N):
                ij = i*N + j
                t77 = c[c2 + NN + ij]
                t74 += w[w1 + 10*N + j]*t77
                t75 += w[w1 + 14*N + j]*t77
                t76 += w[w1 + 12*N + j]*t77
            w[w1 + 11*N + i] = t74
            w[w1 + 15*N + i] = t75
            w[w1 + 13*N + i] = t76
        t78 = 0.0
        t79 = 0.0
        t80 = 0.0
        t81 = 0.0
        t82 = 0.0
        t83 = 0.0
        t84 = 0.0
        t85 = 0.0
        t86 = 0.0
        t87 = 0.0
        for i in range(N):
            t88 = c[c1 + 8*N + i]
            t89 = n[i]
            t90 = w[w1 + N + i]
            t91 = w[w1 + 11*N + i]
            t92 = copysign(1.0, w[w1 + 2*N + i])
            t93 = c[c1 + 12*N + i]*t92
            t94 = w[w1 + 4*N + i]
            t95 = t90*t91*0.5 + t93*t94*0.5
            t78 += t89*t95*t88
            t96 = c[c1 + 11*N + i]*t92
            t79 += t89*t91*t96
            t97 = u[i]
            t98 = w[w1 + 15*N + i]
            t99 = t90*t98
            a0 = w[w1 + 13*N + i] + t28*t91*0.5
            a1 = t93*a0
            t80 += t88*(t95*t97 + t89*(0.5*t99 + 0.5*a1))
            a2 = t28*(t98 - t22*t91*0.25)
            t81 += t88*(t93*t89*a2*0.5 + t97*(t99 + a1))
            a3 = t91*t97
            a4 = t89*t98
            t82 += t96*(a3 + a4)
            t83 += t96*(0.25*a3 + 0.25*a4)
            a5 = w[w1 + i]
            a6 = t94*t97
            a7 = t89*a0
            a8 = a6 + a7
            t84 += a5*a8
            t85 += a5*(t89*a2 + t97*a0*2.0)
            t86 += t96*a8
            t87 += t96*(0.5*a6 + 0.5*a7)
            w[w1 + 16*N + i] = a2
        a9 = (t13*(2.0*t58 + t26*(2.0*t17 + t18)) - 2.0*t59)*(t1*t79*t15*0.25 + t80)
        a10 = t29*(t81 + t15*(0.25*t82 + t83 - t0*t79*t15*0.125)*t1)
        a11 = t1*t44*t15*0.5 + t84
        a12 = t26*a11 - t60*t49
        a13 = t6*(t32*V*t54 + t51*(t32*t11 + V*(t31*(-4.0*t33 - t30*t6*t50) + t30*a12*2.0)))
        a14 = t85 + t15*(0.5*t86 + t87 - t0*t44*t15*0.25)*t1
        a15 = t60*t57*2.0 + t26*a14 - t49*a11*2.0
        a16 = t13*(t14*t14*t20*t16*t31*6.0 + t30*a15 - t33*a12*4.0)
        a17 = t8*a12 - t31*t17
        a18 = t6*(t35 + V*(a17 - t61))
        a19 = t6*(t11*a17*2.0 + V*(t31*t21*2.0 + t8*a15 - t17*a12*2.0) + t50*(V*(2.0*t61 - 2.0*a17) - 2.0*t35)*t6)
        a20 = 2.0*a18 + t9*(4.0*(t4*t64 + t38*t43) + ((6.0*t10 - 2.0)*t40 - t4*t38*t9*6.0)*t11 - t40*t50*4.0 - t5*a18*4.0)
        a21 = t9*(t11*(2.0*a18 - t9*t40*t11*2.0)*t9 - a19)
        a22 = t38*t41*2.0 + t9*t66 + t3*(t73 + (2.0*t52 + t13*(-2.0*t17 - 4.0*t72))*a11 + t25*a14) + a21 - t39*t64*2.0
        for i in range(N):
            a23 = w[w1 + N + i]
            a24 = c[c1 + 12*N + i]*copysign(1.0, w[w1 + 2*N + i])
            a25 = a23*w[w1 + 16*N + i]*t29
            a26 = w[w1 + 4*N + i]*(t69*a23 + t70*a24) + (t71*a23 - t42*a24*2.0)*(w[w1 + 13*N + i] + t28*w[w1 + 11*N + i]*0.5) - 2.0*a25
            a27 = c[c1 + 2*N + i]  # b
            vector[i] = t67 + c[c1 + 8*N + i]*a26 + a22*a27
        scalar[0] = t1*(t78*(t49*(2.0*t52 + t13*(-2.0*t17 - t18)) + t56 - t25*t57*2.0) + a9 - a10) + a13 + a16  # F_uuT
        scalar[1] = t9*(t9*(t50*a18*2.0 + t5*a19 + t11*a20 - (t4*t66 + t43*t64*2.0)) - a19)  # F_uuV
        if c[1] > 0.0:
            a28 = 1.0/V
            a29 = w[4]
            a30 = 1.0/(1.0 - a29*a28*0.475)
            a31 = a28*a30
            a32 = a30*a30
            a33 = a28*a28
            a34 = u[N + 1]
            a35 = a33*a34
            a36 = w[1]
            a37 = a36*a36
            a38 = u[N]
            a39 = a37*a38
            a40 = a36*a37
            a41 = a38*a38
            a42 = a40*a41
            a43 = a28*a33*(a34*a34)
            a44 = a40*a38
            a45 = a37*a37*a41
            a46 = a28*a30*a34
            a47 = a30*a32
            a48 = a29*a32
            a49 = a28*a48*a34
            a50 = a28*a32
            for i in range(N):
                a51 = w[w1 + 19*N + i]
                a52 = w[w1 + 20*N + i]
                for j in range(N):
                    ij = i*N + j
                    a53 = w[w2 + ij]
                    w[w2 + NN + ij] = a51*a53
                    w[w2 + 2*NN + ij] = a52*a53
            a54 = 0.0
            for i in range(N):
                a55 = sqrt(1.0 + a31*w[w1 + 23*N + i]*4.0)
                w[w1 + 25*N + i] = a55
                a56 = 1.0/(1.0 + a55)
                w[w1 + 26*N + i] = a56
                w[w3 + 12*M + i] = 2.0*a56
                w[w3 + 2*M + i] = 0.0
                w[w3 + 3*M + i] = 1.0
                a57 = sqrt(1.0 + a31*w[w1 + 24*N + i]*4.0)
                w[w1 + 27*N + i] = a57
                a58 = 1.0/(1.0 + a57)
                w[w1 + 28*N + i] = a58
                w[w3 + 12*M + N + i] = 2.0*a58
                w[w3 + 2*M + N + i] = 0.0
                w[w3 + 3*M + N + i] = 1.0
                a59 = c[c1 + 2*N + i]  # b
                a60 = u[i]
                a54 += a59*a60
                a61 = w[w1 + 17*N + i]
                w[w1 + 137*N + i] = a39*a61
                w[w1 + 138*N + i] = a42*a61
                a62 = c[c1 + 5*N + i]  # epsilon_k_ab
                a63 = w[w1 + 18*N + i]
                w[w1 + 94*N + i] = a62*(1.0 + 0.25*a63)
                w[w1 + 92*N + i] = a37*a61
                w[w1 + 139*N + i] = a44*a61
                w[w1 + 140*N + i] = a45*a61
                w[w1 + 141*N + i] = c[c1 + 15*N + i]*(-1.5 - 0.125*a63)
                w[w1 + 142*N + i] = a62*(-3.0 - 0.375*a63)
                a64 = c[c1 + 6*N + i]  # na
                w[w1 + 111*N + i] = a64*a60
                a65 = c[c1 + 7*N + i]  # nb
                w[w1 + 112*N + i] = a65*a60
            a66 = a28*a54 - a29*a35
            a67 = a32*a66*0.475
            a68 = a28*a67 - a30*a35
            a69 = a29*a43*2.0 - a54*a35*2.0
            a70 = a66*a66*a30
            a71 = a32*(a69 + 0.95*a70)*0.475
            a72 = a30*a43*2.0 + a28*a71 - a35*a67*2.0
            a73 = a47*(a69 + 1.4249999999999998*a70)
            a74 = a47*a66
            a75 = a29*a74*0.95 + a32*a54
            a76 = a28*a73*0.95 + a32*a43*2.0 - a35*a74*1.9
            a77 = a28*a74*0.95 - a32*a35
            begin(w, w3, M)
            for _ in range(960):
                for i in range(N):
                    a78 = w[w3 + N + i]
                    w[w1 + 29*N + i] = w[w1 + 19*N + i]*a78
                    a79 = w[w3 + i]
                    w[w1 + 30*N + i] = a31*a79
                    w[w1 + 31*N + i] = w[w1 + 20*N + i]*a79
                    w[w1 + 32*N + i] = a31*a78
                for i in range(N):
                    a80 = 0.0
                    a81 = w[w1 + 30*N + i]
                    a82 = 0.0
                    a83 = w[w1 + 32*N + i]
                    for j in range(N):
                        ij = i*N + j
                        ji = j*N + i
                        a84 = w[w2 + ij]
                        a80 += w[w1 + 29*N + j]*a84
                        w[w4 + i*M + N + j] = a81*w[w2 + NN + ji]
                        a82 += w[w1 + 31*N + j]*a84
                        w[w4 + (N + i)*M + j] = a83*w[w2 + 2*NN + ji]
                    w[w1 + 33*N + i] = a80
                    w[w1 + 34*N + i] = a82
                for i in range(N):
                    a85 = 1.0 + a31*w[w1 + 33*N + i]
                    w[w3 + M + i] = w[w3 + i]*a85 - 1.0
                    w[w1 + 35*N + i] = a85
                    a86 = 1.0 + a31*w[w1 + 34*N + i]
                    w[w3 + M + N + i] = w[w3 + N + i]*a86 - 1.0
                    w[w1 + 36*N + i] = a86
                for i in range(N):
                    a87 = w[w1 + 35*N + i]
                    a88 = w[w1 + 36*N + i]
                    for j in range(N):
                        a89 = 1.0 if i == j else 0.0
                        w[w4 + i*M + j] = a87*a89
                        w[w4 + (N + i)*M + N + j] = a88*a89
                if advance(w, w3, w4, M):
                    break
            for i in range(N):
                a90 = w[w3 + i]
                a91 = 1.0/a90
                w[w1 + 37*N + i] = a91
                a92 = w[w1 + 20*N + i]
                w[w3 + 17*M + i] = a92*(a91 - 0.5)
                a93 = w[w3 + N + i]
                a94 = 1.0/a93
                w[w1 + 38*N + i] = a94
                a95 = w[w1 + 19*N + i]
                w[w3 + 17*M + N + i] = a95*(a94 - 0.5)
                w[w1 + 29*N + i] = a95*a93
                a96 = c[c1 + 7*N + i]  # nb
                a97 = u[i]
                w[w1 + 113*N + i] = a96*a97*a93
                w[w1 + 31*N + i] = a92*a90
                a98 = c[c1 + 6*N + i]  # na
                w[w1 + 114*N + i] = a98*a97*a90
            solve_transposed(w, w3, w4, M, w3 + 17*M)
            for i in range(N):
                a99 = 0.0
                b0 = w[w1 + 137*N + i]
                b1 = 0.0
                b2 = 0.0
                b3 = 0.0
                b4 = w[w1 + 92*N + i]
                b5 = 0.0
                b6 = 0.0
                for j in range(N):
                    ij = i*N + j
                    b7 = w[w1 + 29*N + j]
                    b8 = w[w2 + ij]
                    a99 += b7*b8
                    b9 = c[c2 + 6*NN + ij]
                    b10 = c[c2 + 2*NN + ij]
                    b11 = w[w1 + 17*N + j]
                    b12 = c[c2 + 3*NN + ij]
                    b13 = b0*b11*b12*b10*b9
                    b14 = b7*b13
                    b1 += b14 + w[w1 + 113*N + j]*b8
                    b15 = w[w1 + 31*N + j]
                    b2 += b15*b8
                    b16 = b15*b13
                    b3 += w[w1 + 114*N + j]*b8 + b16
                    b17 = b4*b11*b12*b10*b9
                    b5 += b15*b17
                    b6 += b7*b17
                    w[w2 + 18*NN + ij] = b14
                    w[w2 + 19*NN + ij] = b13
                    w[w2 + 20*NN + ij] = b16
                    w[w2 + 15*NN + ij] = b17
                w[w1 + 33*N + i] = a99
                w[w1 + 143*N + i] = b1
                w[w1 + 34*N + i] = b2
                w[w1 + 144*N + i] = b3
                w[w1 + 95*N + i] = b5
                w[w1 + 96*N + i] = b6
            for i in range(N):
                w[w1 + 46*N + i] = w[w3 + 17*M + N + i]*w[w3 + N + i]*a31
                w[w1 + 45*N + i] = w[w3 + 17*M + i]*w[w3 + i]*a31
            b18 = 0.0
            b19 = 0.0
            for i in range(N):
                b20 = w[w3 + i]
                b21 = w[w1 + 33*N + i]
                w[w3 + 25*M + i] = b20*(a68*b21 + a31*w[w1 + 143*N + i])
                b22 = w[w3 + N + i]
                b23 = w[w1 + 34*N + i]
                w[w3 + 25*M + N + i] = b22*(a68*b23 + a31*w[w1 + 144*N + i])
                b18 += w[w3 + 17*M + i]*b20*b21
                b19 += w[w3 + 17*M + N + i]*b22*b23
            for i in range(N):
                b24 = 0.0
                b25 = 0.0
                for j in range(N):
                    ij = i*N + j
                    b26 = w[w2 + ij]
                    b24 += w[w1 + 45*N + j]*b26
                    b25 += w[w1 + 46*N + j]*b26
                w[w1 + 47*N + i] = b24
                w[w1 + 48*N + i] = b25
            solve(w, w3, w4, M, w3 + 25*M)
            b27 = a28*(b18 + b19)
            b28 = a33*(a29*a73*0.95 + a54*a74*1.9 + a34*(6.0*a49 - 4.0*a75)*a28)*-0.475*b27
            for i in range(N):
                b29 = w[w3 + 25*M + N + i]
                b30 = w[w3 + N + i]
                b31 = c[c1 + 7*N + i]  # nb
                b32 = u[i]
                b33 = b31*b32
                w[w1 + 145*N + i] = w[w1 + 19*N + i]*b29 + b30*b33
                w[w1 + 146*N + i] = b33*b29
                b34 = w[w3 + 25*M + i]
                b35 = w[w3 + i]
                b36 = c[c1 + 6*N + i]  # na
                b37 = b36*b32
                w[w1 + 147*N + i] = w[w1 + 20*N + i]*b34 + b35*b37
                w[w1 + 148*N + i] = b37*b34
                b38 = w[w3 + 17*M + N + i]
                w[w1 + 149*N + i] = b38*b29*a31 + b38*b30*a68
                b39 = w[w3 + 17*M + i]
                w[w1 + 150*N + i] = b39*b34*a31 + b39*b35*a68
            for i in range(N):
                b40 = 0.0
                b41 = w[w1 + 138*N + i]
                b42 = w[w1 + 94*N + i]
                b43 = 0.0
                b44 = 0.0
                b45 = 0.0
                b46 = w[w1 + 139*N + i]
                b47 = 0.0
                b48 = w[w1 + 20*N + i]
                b49 = w[w1 + 111*N + i]
                b50 = 0.0
                b51 = w[w1 + 112*N + i]
                b52 = w[w1 + 19*N + i]
                b53 = 0.0
                b54 = 0.0
                for j in range(N):
                    ij = i*N + j
                    b55 = w[w1 + 145*N + j]
                    b56 = w[w2 + ij]
                    b40 += w[w2 + 18*NN + ij] + b55*b56
                    b57 = w[w2 + 19*NN + ij]
                    b58 = w[w1 + 29*N + j]
                    b59 = c[c2 + 6*NN + ij]
                    b60 = c[c2 + 2*NN + ij]
                    b61 = w[w1 + 17*N + j]
                    b62 = c[c1 + 5*N + j]  # epsilon_k_ab
                    b63 = b42 + b62*(1.0 + a36*c[c2 + 4*NN + ij])
                    b64 = b41*b61*b63*b60*b59
                    b65 = b58*b64
                    b43 += b55*b57*2.0 + w[w1 + 146*N + j]*b56*2.0 + b65
                    b66 = w[w1 + 147*N + j]
                    b44 += w[w2 + 20*NN + ij] + b66*b56
                    b67 = w[w1 + 31*N + j]
                    b68 = b67*b64
                    b45 += w[w1 + 148*N + j]*b56*2.0 + b66*b57*2.0 + b68
                    b69 = b46*b61*b63*b60*b59
                    b70 = w[w2 + 15*NN + ij]
                    b47 += b67*b69 + b66*b70
                    b50 += w[w1 + 46*N + j]*(b48*b57 + b49*b56) + b48*b56*w[w1 + 149*N + j]
                    b53 += w[w1 + 45*N + j]*(b51*b56 + b52*b57) + b52*b56*w[w1 + 150*N + j]
                    b54 += b58*b69 + b55*b70
                    w[w2 + 21*NN + ij] = b69
                    w[w2 + 22*NN + ij] = b65
                    w[w2 + 23*NN + ij] = b64
                    w[w2 + 24*NN + ij] = b68
                w[w1 + 151*N + i] = b40
                w[w1 + 152*N + i] = b43
                w[w1 + 153*N + i] = b44
                w[w1 + 154*N + i] = b45
                w[w1 + 155*N + i] = b47
                w[w1 + 156*N + i] = b50
                w[w1 + 157*N + i] = b53
                w[w1 + 158*N + i] = b54
            for i in range(N):
                b71 = w[w3 + 25*M + i]
                b72 = w[w1 + 33*N + i]
                b73 = w[w1 + 151*N + i]
                b74 = a68*b72 + a31*b73
                w[w3 + 26*M + i] = b71*b74*2.0 + w[w3 + i]*(a31*w[w1 + 152*N + i] + a72*b72 + a68*b73*2.0)
                b75 = w[w3 + 25*M + N + i]
                b76 = w[w1 + 34*N + i]
                b77 = w[w1 + 153*N + i]
                b78 = a68*b76 + a31*b77
                w[w3 + 26*M + N + i] = b75*b78*2.0 + w[w3 + N + i]*(a68*b77*2.0 + a31*w[w1 + 154*N + i] + a72*b76)
                b79 = w[w1 + 37*N + i]
                b80 = c[c1 + 6*N + i]  # na
                b81 = u[i]
                w[w3 + 27*M + i] = b80*b81*(b79 - 0.5) + w[w3 + 17*M + i]*b74 + w[w1 + 156*N + i] - b79*b79*w[w1 + 20*N + i]*b71
                b82 = w[w1 + 38*N + i]
                b83 = c[c1 + 7*N + i]  # nb
                w[w3 + 27*M + N + i] = b83*b81*(b82 - 0.5) + w[w3 + 17*M + N + i]*b78 + w[w1 + 157*N + i] - b82*b82*w[w1 + 19*N + i]*b75
            solve(w, w3, w4, M, w3 + 26*M)
            solve_transposed(w, w3, w4, M, w3 + 27*M)
            b84 = 0.0
            b85 = 0.0
            for i in range(N):
                b86 = c[c1 + 6*N + i]  # na
                b87 = u[i]
                b88 = w[w3 + 25*M + i]
                b89 = w[w3 + 26*M + i]
                w[w1 + 159*N + i] = b86*b87*b88*2.0 + w[w1 + 20*N + i]*b89
                b90 = w[w3 + 26*M + N + i]
                b91 = c[c1 + 7*N + i]  # nb
                b92 = w[w3 + 25*M + N + i]
                w[w1 + 160*N + i] = w[w1 + 19*N + i]*b90 + b91*b87*b92*2.0
                b93 = w[w3 + N + i]
                b94 = w[w3 + 27*M + N + i]
                b95 = w[w3 + 17*M + N + i]
                b96 = b93*b94 + b95*b92
                b97 = a31*b96
                b98 = b95*b93
                w[w1 + 161*N + i] = b97 + a68*b98
                b99 = a68*b96
                w[w1 + 162*N + i] = a31*(b95*b90 + b92*b94*2.0) + 2.0*b99 + a72*b98
                d0 = w[w3 + i]
                d1 = w[w3 + 27*M + i]
                d2 = w[w3 + 17*M + i]
                d3 = d0*d1 + d2*b88
                d4 = a31*d3
                d5 = d2*d0
                w[w1 + 163*N + i] = d4 + a68*d5
                d6 = a68*d3
                w[w1 + 164*N + i] = a31*(b88*d1*2.0 + d2*b89) + 2.0*d6 + a72*d5
                b84 += w[w1 + 33*N + i]*d3 + d5*w[w1 + 151*N + i]
                b85 += w[w1 + 34*N + i]*b96 + b98*w[w1 + 153*N + i]
                w[w1 + 173*N + i] = b97
                w[w1 + 174*N + i] = b99
                w[w1 + 175*N + i] = d4
                w[w1 + 176*N + i] = d6
            d7 = -2.0*b84 - 2.0*b85
            d8 = (-2.0*b18 - 2.0*b19)*a35 + a28*(2.0*b84 + 2.0*b85)
            d9 = a33*(a75 - 2.0*a49)*-0.475*d8
            for i in range(N):
                d10 = w[w1 + 140*N + i]
                d11 = w[w1 + 141*N + i]
                d12 = w[w1 + 142*N + i]
                d13 = c[c1 + 5*N + i]  # epsilon_k_ab
                d14 = 0.0
                d15 = 0.0
                d16 = w[w1 + 111*N + i]
                d17 = w[w1 + 20*N + i]
                d18 = 0.0
                d19 = 0.0
                d20 = w[w1 + 112*N + i]
                d21 = w[w1 + 19*N + i]
                d22 = 0.0
                d23 = 0.0
                d24 = 0.0
                d25 = 0.0
                for j in range(N):
                    ij = i*N + j
                    d26 = w[w1 + 159*N + j]
                    d27 = w[w2 + 15*NN + ij]
                    d28 = w[w1 + 147*N + j]
                    d29 = w[w2 + 21*NN + ij]
                    d30 = c[c1 + 5*N + j]  # epsilon_k_ab
                    d31 = d10*w[w1 + 17*N + j]*(a36*(d11 + d30*(d12 + d30*(a36*c[c2 + 5*NN + ij] - 1.5))) - 3.0*d13 - 3.0*d30)*c[c2 + 2*NN + ij]
                    d32 = c[c2 + 6*NN + ij]*d31
                    d14 += d26*d27 + d28*d29*2.0 + w[w1 + 31*N + j]*d32
                    d33 = w[w1 + 145*N + j]
                    d34 = w[w2 + 19*NN + ij]
                    d35 = w[w1 + 160*N + j]
                    d36 = w[w2 + ij]
                    d15 += d33*d34*2.0 + w[w2 + 22*NN + ij] + d35*d36
                    d37 = w[w1 + 46*N + j]
                    d38 = w[w2 + 23*NN + ij]
                    d39 = w[w1 + 161*N + j]
                    d18 += d37*(d16*d34*2.0 + d17*d38) + d39*(d17*d34 + d16*d36)*2.0 + d17*d36*w[w1 + 162*N + j]
                    d19 += d26*d36 + d28*d34*2.0 + w[w2 + 24*NN + ij]
                    d40 = w[w1 + 45*N + j]
                    d41 = w[w1 + 163*N + j]
                    d22 += d40*(d20*d34*2.0 + d21*d38) + d41*(d20*d36 + d21*d34)*2.0 + d21*d36*w[w1 + 164*N + j]
                    d23 += w[w1 + 29*N + j]*d32 + d35*d27 + d33*d29*2.0
                    d24 += d40*d34 + d41*d36
                    d25 += d37*d34 + d39*d36
                w[w1 + 165*N + i] = d14
                w[w1 + 166*N + i] = d15
                w[w1 + 167*N + i] = d18
                w[w1 + 168*N + i] = d19
                w[w1 + 169*N + i] = d22
                w[w1 + 170*N + i] = d23
                w[w1 + 171*N + i] = d24
                w[w1 + 172*N + i] = d25
            for i in range(N):
                d42 = w[w1 + 37*N + i]
                d43 = w[w3 + 25*M + i]
                d44 = w[w1 + 20*N + i]
                d45 = c[c1 + 6*N + i]  # na
                d46 = u[i]
                d47 = w[w1 + 33*N + i]
                d48 = w[w1 + 151*N + i]
                d49 = w[w3 + 17*M + i]*(a31*w[w1 + 166*N + i] + a72*d47 + a68*d48*2.0)
                d50 = w[w3 + 27*M + i]*(a68*d47 + a31*d48)
                w[w3 + 28*M + i] = d42*d42*(d43*(d44*d42*d43*2.0 - d45*d46*2.0) - d44*w[w3 + 26*M + i]) + d49 + 2.0*d50 + w[w1 + 167*N + i]
                d51 = w[w1 + 38*N + i]
                d52 = w[w3 + 25*M + N + i]
                d53 = w[w1 + 19*N + i]
                d54 = c[c1 + 7*N + i]  # nb
                d55 = w[w1 + 34*N + i]
                d56 = w[w1 + 153*N + i]
                d57 = w[w3 + 27*M + N + i]*(a68*d55 + a31*d56)
                d58 = w[w3 + 17*M + N + i]*(a31*w[w1 + 168*N + i] + a68*d56*2.0 + a72*d55)
                w[w3 + 28*M + N + i] = d51*d51*(d52*(d53*d51*d52*2.0 - d54*d46*2.0) - d53*w[w3 + 26*M + N + i]) + 2.0*d57 + d58 + w[w1 + 169*N + i]
            solve_transposed(w, w3, w4, M, w3 + 28*M)
            d59 = 0.0
            d60 = 0.0
            d61 = 0.0
            d62 = 0.0
            for i in range(N):
                d63 = w[w3 + 17*M + N + i]
                d64 = w[w3 + N + i]
                d65 = d63*d64
                d66 = w[w3 + 25*M + N + i]
                d67 = w[w3 + 27*M + N + i]
                d68 = d64*w[w3 + 28*M + N + i] + d63*w[w3 + 26*M + N + i] + d66*d67*2.0
                d69 = a31*d68 + 2.0*w[w1 + 174*N + i] + a72*d65
                d59 += a31*d65*w[w1 + 165*N + i] + w[w1 + 155*N + i]*(w[w1 + 173*N + i] + a68*d65)*2.0 + w[w1 + 95*N + i]*d69
                d70 = w[w3 + 17*M + i]
                d71 = w[w3 + i]
                d72 = d70*d71
                d73 = w[w3 + 25*M + i]
                d74 = w[w3 + 27*M + i]
                d75 = d73*d74*2.0 + d70*w[w3 + 26*M + i] + d71*w[w3 + 28*M + i]
                d76 = a31*d75 + 2.0*w[w1 + 176*N + i] + a72*d72
                d60 += a31*d72*w[w1 + 170*N + i] + w[w1 + 158*N + i]*(w[w1 + 175*N + i] + a68*d72)*2.0 + w[w1 + 96*N + i]*d76
                d61 += w[w1 + 33*N + i]*d75 + d72*w[w1 + 166*N + i] + (d71*d74 + d70*d73)*w[w1 + 151*N + i]*2.0
                d62 += w[w1 + 34*N + i]*d68 + d65*w[w1 + 168*N + i] + (d64*d67 + d63*d66)*w[w1 + 153*N + i]*2.0
                w[w1 + 177*N + i] = d76
                w[w1 + 178*N + i] = d69
            d77 = (2.0*b18 + 2.0*b19)*a43 + a35*d7 + a28*(d61 + d62)
            d78 = a33*a48*-0.475*d77
            for i in range(N):
                d79 = 0.0
                d80 = 0.0
                for j in range(N):
                    ij = i*N + j
                    d81 = w[w2 + 23*NN + ij]
                    d82 = w[w2 + 19*NN + ij]
                    d83 = w[w2 + ij]
                    d79 += w[w1 + 45*N + j]*d81 + w[w1 + 163*N + j]*d82*2.0 + w[w1 + 177*N + j]*d83
                    d80 += w[w1 + 46*N + j]*d81 + w[w1 + 161*N + j]*d82*2.0 + w[w1 + 178*N + j]*d83
                w[w1 + 179*N + i] = d79
                w[w1 + 180*N + i] = d80
            for i in range(N):
                d84 = c[c1 + 2*N + i]  # b
                d85 = c[c1 + 7*N + i]  # nb
                d86 = w[w1 + 38*N + i]
                d87 = w[w3 + 26*M + N + i]
                d88 = w[w3 + 25*M + N + i]
                d89 = d85*((d86 - 0.5)*d87 - d88*d88*(d86*d86) + w[w1 + 47*N + i]*d87 + d88*w[w1 + 171*N + i]*2.0 + w[w3 + N + i]*w[w1 + 179*N + i])
                d90 = c[c1 + 6*N + i]  # na
                d91 = w[w1 + 37*N + i]
                d92 = w[w3 + 26*M + i]
                d93 = w[w3 + 25*M + i]
                d94 = d90*((d91 - 0.5)*d92 - d93*d93*(d91*d91) + w[w1 + 48*N + i]*d92 + d93*w[w1 + 172*N + i]*2.0 + w[w3 + i]*w[w1 + 180*N + i])
                vector[i] += a76*d84*0.475*b27 + a50*d84*0.475*d77 + a77*d84*0.475*d8 + d89 + d94
            scalar[0] += d59 + d60  # F_uuT
            scalar[1] += a33*(a71 + a34*(6.0*a46 - 4.0*a67)*a28)*(-b18 - b19) + b28 + a33*a30*(-d61 - d62) + a33*(a67 - 2.0*a46)*d7 + d78 + d9  # F_uuV


OPERATIONS = Helmholtz.OPERATIONS
