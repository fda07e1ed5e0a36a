"""A mixture as compiled code sees it."""

from .layout import MAX_PHASES, Lanes, Matrix, N, Record, Rows, Vector, dimension, sized


class ModelHead(Record):
    """What a model's kernels need beside a state. Addresses are exact as float64."""

    components: int
    is_cubic: bool
    R: float
    kernels: int  # the address of a table with the address of each of SLOTS
    c: int  # the address of the mixture's constants
    c_size: int
    pure_c: int  # of those of each component on its own, a row each
    pure_c_size: int
    w_size: int
    pure_w_size: int


class Pure(Record):
    """A component's critical point in the model itself, which gives the solvers their starting values."""

    Tc: float
    Pc: float
    Vc: float
    slope: float  # of ln Psat against 1 - Tc/T
    V_liquid: float  # a volume that surely lies on the liquid's side of any spurious loop
    wavy: float  # 1 if cold isotherms have a further loop between the vapour and the liquid, else 0
    T_wavy: float  # well above the temperature at which that loop is gone, or 0
    floor: float  # the smallest volume, where the formula shows none


class MixtureBlock(Record):
    """What all threads share. It does not change once it is prepared."""

    model: ModelHead
    pure: Rows[Pure] = sized(N)


class Isotherm(Record):
    """What the composition kernel returns. For a cubic, P/RT is the ratio of the polynomials p and q in V."""

    V_min: float
    p: Vector = sized(3)
    q: Vector = sized(4)


class IsothermLanes(Record):
    V_min: Lanes
    p: Rows[Lanes] = sized(3)
    q: Rows[Lanes] = sized(4)


class Fluid(MixtureBlock):
    """One thread's copy of the block, with the state that is fixed and with scratch memory that any solver may use."""

    w: int  # the address of the kernels' work space
    alone: int  # of a Fluid for one component
    T: float
    isotherm: Isotherm
    A: Matrix = sized(N, N)
    B: Matrix = sized(N, N)
    system: Vector = sized(MAX_PHASES**2 * (N + 4) * (N + 4))  # for Newton's method on all phases at once


class Workspace(Record):
    fluid: Fluid
    alone: Fluid = sized(1)
    w: Vector = sized(dimension("w_size"))
    pure_w: Vector = sized(dimension("pure_w_size"))


class Binding(Record):
    """A job and a mixture, as the entry from Python knows them."""

    solver: int  # an address, as are the next two and what follows the flags
    in_lanes: int  # the solver for several states at once, or 0
    block: int
    components: int
    follows: bool
    is_quick: bool
    is_writable: bool
    new_array: int  # PyArray_New of numpy's C interface
    array_type: int
    list_type: int
    tuple_type: int
    float_type: int
    float64_type: int
    int_type: int
