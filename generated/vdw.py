# Kernels of 'vdW', written by eosforge.derive. Do not edit: change the formula and generate again.
# Source hash: c2c2835fcb0c43b26ada37d190b273ee
# Fingerprint: 245e3fd4d2bf08a7a8cd653346434336
#
# s0 = 1/V
# A_res = -R*T*log(-s0*Sum(Omega_b*R*Tc[i]*n[i]/Pc[i], (i, 1, N)) + 1)*Sum(n[i], (i, 1, N)) - s0*Sum(Omega_a*R**2*(1 -
#     kij[i, j])*Tc[i]*Tc[j]*n[i]*n[j]/(sqrt(Pc[i])*sqrt(Pc[j])), (i, 1, N), (j, 1, N))
#
# F = A_res/RT. c holds the parameters and what follows from them; w is work space.
# mypy: ignore-errors

from math import log, sqrt

INTERFACE = 1
NAME = 'vdW'
ABOUT = 'van der Waals (1873)'
TABLE = None
PARAMETERS = (
    {'name': 'R', 'rank': 0, 'unit': 'J/(mol*K)', 'default': 8.31446261815324, 'positive': True, 'symmetric': False, 'diagonal': None},
    {'name': 'Omega_a', 'rank': 0, 'unit': '', 'default': 0.421875, 'positive': True, 'symmetric': False, 'diagonal': None},
    {'name': 'Omega_b', 'rank': 0, 'unit': '', 'default': 0.125, 'positive': True, 'symmetric': False, 'diagonal': None},
    {'name': 'Pc', 'rank': 1, 'unit': 'Pa', 'default': None, 'positive': True, 'symmetric': False, 'diagonal': None},
    {'name': 'Tc', 'rank': 1, 'unit': 'K', 'default': None, 'positive': True, 'symmetric': False, 'diagonal': None},
    {'name': 'kij', 'rank': 2, 'unit': '', 'default': 0.0, 'positive': False, 'symmetric': True, 'diagonal': 0.0},
)
LIMITS = ()


class Helmholtz:
    CUBIC = True
    C_SIZE = (11, 7, 2)
    W_SIZE = (12, 7, 0)
    OPERATIONS = {
        "prepare": "11 + 5 N + 1 N²; 3 divisions, roots and functions",
        "temperature": "5; 1 divisions, roots and functions",
        "composition": "13 + 7 N + 2 N²; 0 divisions, roots and functions",
        "pressure": "23; 2 divisions, roots and functions",
        "gradient": "22 + 7 N; 3 divisions, roots and functions",
        "hessian": "37 + 13 N + 7 N²; 2 divisions, roots and functions",
        "thermal": "46 + 7 N; 3 divisions, roots and functions",
        "cubic_form": "21 + 3 N; 2 divisions, roots and functions",
        "quartic_form": "24 + 3 N; 2 divisions, roots and functions",
        "tensor": "243 + 22 N + 2 N²; 3 divisions, roots and functions",
    }

    def prepare(N, c, w, T, V, n, u, scalar, vector, matrix):
        """What depends on the parameters alone."""
        c1_0 = 11
        c1_2 = 11 + 2 * N
        c1_3 = 11 + 3 * N
        c1_1 = 11 + 1 * N
        c1_4 = 11 + 4 * N
        c1_5 = 11 + 5 * N
        c1_6 = 11 + 6 * N
        c2_0 = 11 + 7 * N
        c2_1 = 11 + 7 * N + 1 * N * N
        t0 = c[2]  # Omega_b
        t1 = c[0]  # R
        t2 = t0 * t1
        t3 = c[1]  # Omega_a
        t4 = t1 * t3
        t5 = 1.0 / t1
        t6 = t1 * t1
        t7 = t0 * t6
        t8 = t0 * t0
        t9 = t8 * t6
        t10 = t0 * t8
        t11 = t1 * t6
        t12 = t10 * t11
        t13 = t7 * t3
        for i in range(N):
            t14 = c[c1_0 + i]  # Pc
            t15 = sqrt(t14)
            c[c1_2 + i] = t15
            t16 = 1.0 / t14
            c[c1_3 + i] = t16
            t17 = t15 * t16
            t18 = c[c1_1 + i]  # Tc
            t19 = t17 * t18
            c[c1_4 + i] = t19
            c[c1_5 + i] = t17
            t20 = t16 * t18
            c[c1_6 + i] = t20
        for i in range(N):
            for j in range(N):
                t21 = c[c2_0 + i * N + j]  # kij
                t22 = 1.0 - t21
                c[c2_1 + i * N + j] = t22
        c[3] = t2
        c[4] = t4
        c[5] = t5
        c[6] = t7
        c[7] = t9
        c[8] = t12
        c[9] = t13
        c[10] = t4

    def temperature(N, c, w, T, V, n, u, scalar, vector, matrix):
        """What depends on T alone."""
        t0 = 1.0 / T
        t1 = c[5]
        t2 = t1 * t0
        t3 = c[0]  # R
        t4 = t3 * t2
        t5 = c[3]
        t6 = t5 * T
        t7 = -T
        w[0] = t2
        w[1] = t4
        w[2] = t0
        w[3] = t6
        w[4] = t7

    def composition(N, c, w, T, V, n, u, scalar, vector, matrix):
        """What does not depend on V."""
        c1_6 = 11 + 6 * N
        c1_4 = 11 + 4 * N
        w1_0 = 12
        c2_1 = 11 + 7 * N + 1 * N * N
        w1_1 = 12 + 1 * N
        t3 = 0.0
        t6 = 0.0
        for i in range(N):
            t0 = c[c1_6 + i]
            t1 = n[i]
            t2 = t0 * t1
            t3 += t2
            t4 = c[c1_4 + i]
            t5 = t4 * t1
            w[w1_0 + i] = t5
            t6 += t1
        t7 = c[3]
        t8 = t7 * t3
        t9 = t8 > 0.0
        t10 = t8 if t9 else 0.0
        t11 = T * t6
        t12 = -t11
        t13 = w[3]
        t14 = t13 * t3
        t15 = t3 * t11
        t16 = t7 * t15
        for i in range(N):
            t20 = 0.0
            for j in range(N):
                t17 = w[w1_0 + j]
                t18 = c[c2_1 + i * N + j]
                t19 = t17 * t18
                t20 += t19
            w[w1_1 + i] = t20
        t26 = 0.0
        for i in range(N):
            t21 = c[c1_4 + i]
            t22 = n[i]
            t23 = w[w1_1 + i]
            t24 = t22 * t23
            t25 = t21 * t24
            t26 += t25
        t27 = t3 * t26
        t28 = c[9]
        t29 = t28 * t27
        t30 = -t29
        t31 = c[10]
        t32 = t31 * t26
        t33 = c[4]
        t34 = t33 * t26
        w[5] = t34
        w[6] = t16
        w[7] = t8
        w[8] = t11
        w[9] = t14
        w[10] = t6
        w[11] = t3
        scalar[0] = t10  # V_min
        scalar[1] = t30  # p0
        scalar[2] = t32  # p1
        scalar[3] = t12  # p2
        scalar[4] = 0.0  # q0
        scalar[5] = 0.0  # q1
        scalar[6] = t14  # q2
        t35 = w[4]
        scalar[7] = t35  # q3

    def pressure(N, c, w, T, V, n, u, scalar, vector, matrix):
        """The pressure and its slope."""
        t0 = 1.0 / V
        t1 = t0 * t0
        t2 = w[5]
        t3 = t2 * t1
        t4 = w[7]
        t5 = t4 * t0
        t6 = 1.0 - t5
        t7 = 1.0 / t6
        t8 = t1 * t7
        t9 = w[6]
        t10 = t9 * t8
        t11 = t3 - t10
        t12 = c[0]  # R
        t13 = t12 * t11
        t14 = w[0]
        t15 = t14 * t13
        t16 = t0 * t1
        t17 = t16 * t7
        t18 = t0 * t7
        t19 = t4 * t18
        t20 = 2.0 + t19
        t21 = t17 * t20
        t22 = t9 * t21
        t23 = t2 * t16
        t24 = t22 - 2.0 * t23
        t25 = t12 * t24
        t26 = t14 * t25
        scalar[0] = t15  # F_V
        scalar[1] = t26  # F_VV

    def gradient(N, c, w, T, V, n, u, scalar, vector, matrix):
        """The fugacities. vector: F_n."""
        c1_4 = 11 + 4 * N
        c1_5 = 11 + 5 * N
        w1_1 = 12 + 1 * N
        t0 = 1.0 / V
        t1 = w[7]
        t2 = t1 * t0
        t3 = 1.0 - t2
        t4 = log(t3)
        t5 = w[8]
        t6 = t5 * t4
        t7 = w[5]
        t8 = t7 * t0
        t9 = -t6 - t8
        t10 = c[0]  # R
        t11 = t10 * t9
        t12 = w[0]
        t13 = t12 * t11
        t14 = t0 * t0
        t15 = t7 * t14
        t16 = 1.0 / t3
        t17 = t14 * t16
        t18 = w[6]
        t19 = t18 * t17
        t20 = t15 - t19
        t21 = t10 * t20
        t22 = t12 * t21
        t23 = c[3]
        t24 = t23 * t5
        t25 = t0 * t16
        t26 = t24 * t25
        t27 = c[4]
        t28 = t27 * t0
        t29 = T * t4
        t30 = w[1]
        for i in range(N):
            t31 = c[c1_4 + i]
            t32 = c[c1_5 + i]
            t33 = t26 * t32
            t34 = w[w1_1 + i]
            t35 = t28 * t34
            t36 = t33 - 2.0 * t35
            t37 = t31 * t36
            t38 = t37 - t29
            t39 = t30 * t38
            vector[i] = t39
        scalar[0] = t13  # F
        scalar[1] = t22  # F_V

    def hessian(N, c, w, T, V, n, u, scalar, vector, matrix):
        """Second derivatives in V and n. vector: F_nV. matrix: F_nn."""
        c1_4 = 11 + 4 * N
        w1_1 = 12 + 1 * N
        c1_5 = 11 + 5 * N
        c1_6 = 11 + 6 * N
        w1_2 = 12 + 2 * N
        w1_3 = 12 + 3 * N
        w1_4 = 12 + 4 * N
        c2_1 = 11 + 7 * N + 1 * N * N
        t0 = 1.0 / V
        t1 = t0 * t0
        t2 = w[5]
        t3 = t2 * t1
        t4 = w[7]
        t5 = t4 * t0
        t6 = 1.0 - t5
        t7 = 1.0 / t6
        t8 = t1 * t7
        t9 = w[6]
        t10 = t9 * t8
        t11 = t3 - t10
        t12 = c[0]  # R
        t13 = t12 * t11
        t14 = w[0]
        t15 = t14 * t13
        t16 = t0 * t1
        t17 = t16 * t7
        t18 = t0 * t7
        t19 = t4 * t18
        t20 = 2.0 + t19
        t21 = t17 * t20
        t22 = t9 * t21
        t23 = t2 * t16
        t24 = t22 - 2.0 * t23
        t25 = t12 * t24
        t26 = t14 * t25
        t27 = c[4]
        t28 = t27 * t1
        t29 = c[3]
        t30 = w[8]
        t31 = t29 * t30
        t32 = -1.0 - t19
        t33 = t8 * t32
        t34 = t31 * t33
        t35 = w[9]
        t36 = t35 * t8
        t37 = T * t14
        t38 = t29 * t37
        t39 = t38 * t18
        t40 = t27 * t14
        t41 = t40 * t0
        t42 = c[2]  # Omega_b
        t43 = t42 * t0
        t44 = w[1]
        t45 = t44 * t7
        t46 = t31 * t18
        for i in range(N):
            t47 = c[c1_4 + i]
            t48 = w[w1_1 + i]
            t49 = t28 * t48
            t50 = c[c1_5 + i]
            t51 = t34 * t50
            t52 = 2.0 * t49 + t51
            t53 = t47 * t52
            t54 = t53 - t36
            t55 = t44 * t54
            vector[i] = t55
            t56 = c[c1_6 + i]
            t57 = t39 * t56
            w[w1_2 + i] = t57
            t58 = t41 * t47
            w[w1_3 + i] = t58
            t59 = t46 * t56
            t60 = -T - t59
            t61 = t45 * t60
            t62 = t43 * t61
            w[w1_4 + i] = t62
        for i in range(N):
            t63 = w[w1_2 + i]
            t65 = w[w1_3 + i]
            t68 = w[w1_4 + i]
            for j in range(N):
                t64 = c[c1_4 + j]
                t66 = c[c2_1 + i * N + j]
                t67 = t65 * t66
                t69 = c[c1_5 + j]
                t70 = t68 * t69
                t71 = -2.0 * t67 - t70
                t72 = t64 * t71
                t73 = t63 + t72
                t74 = t12 * t73
                matrix[i * N + j] = t74
        scalar[0] = t15  # F_V
        scalar[1] = t26  # F_VV

    def thermal(N, c, w, T, V, n, u, scalar, vector, matrix):
        """Derivatives in T. vector: F_nT."""
        c1_4 = 11 + 4 * N
        w1_1 = 12 + 1 * N
        c1_5 = 11 + 5 * N
        t0 = c[0]  # R
        t1 = w[10]
        t2 = t0 * t1
        t3 = 1.0 / V
        t4 = w[7]
        t5 = t4 * t3
        t6 = 1.0 - t5
        t7 = log(t6)
        t8 = t2 * t7
        t9 = w[0]
        t10 = t9 * t8
        t11 = w[2]
        t12 = t11 * t11
        t13 = c[5]
        t14 = t13 * t12
        t15 = w[8]
        t16 = t15 * t7
        t17 = w[5]
        t18 = t17 * t3
        t19 = -t16 - t18
        t20 = t0 * t19
        t21 = t14 * t20
        t22 = -t10 - t21
        t23 = t14 * t8
        t24 = t11 * t12
        t25 = t13 * t24
        t26 = t25 * t20
        t27 = 2.0 * t23 + 2.0 * t26
        t28 = w[11]
        t29 = t1 * t28
        t30 = c[6]
        t31 = t30 * t29
        t32 = t3 * t3
        t33 = 1.0 / t6
        t34 = t32 * t33
        t35 = t31 * t34
        t36 = t9 * t35
        t37 = t17 * t32
        t38 = w[6]
        t39 = t38 * t34
        t40 = t37 - t39
        t41 = t0 * t40
        t42 = t14 * t41
        t43 = -t36 - t42
        t44 = T * t14
        t45 = t44 - t9
        t46 = t45 * t7
        t47 = c[4]
        t48 = t47 * t14
        t49 = t48 * t3
        t50 = t9 * t1
        t51 = t14 * t15
        t52 = t50 - t51
        t53 = c[3]
        t54 = t53 * t52
        t55 = t3 * t33
        t56 = t54 * t55
        for i in range(N):
            t57 = c[c1_4 + i]
            t58 = w[w1_1 + i]
            t59 = t49 * t58
            t60 = c[c1_5 + i]
            t61 = t56 * t60
            t62 = 2.0 * t59 + t61
            t63 = t57 * t62
            t64 = t46 + t63
            t65 = t0 * t64
            vector[i] = t65
        scalar[0] = t22  # F_T
        scalar[1] = t27  # F_TT
        scalar[2] = t43  # F_TV

    def cubic_form(N, c, w, T, V, n, u, scalar, vector, matrix):
        """The third derivative along u."""
        c1_6 = 11 + 6 * N
        t0 = 1.0 / V
        t1 = t0 * t0
        t2 = w[7]
        t3 = t2 * t0
        t4 = 1.0 - t3
        t5 = 1.0 / t4
        t6 = t5 * t5
        t7 = t1 * t6
        t8 = c[7]
        t9 = t8 * t7
        t10 = c[3]
        t11 = w[8]
        t12 = t10 * t11
        t13 = t0 * t5
        t14 = t12 * t13
        t18 = 0.0
        t19 = 0.0
        for i in range(N):
            t15 = c[c1_6 + i]
            t16 = u[i]
            t17 = t15 * t16
            t18 += t17
            t19 += t16
        t20 = t18 * t18
        t21 = T * t19
        t22 = t14 * t18
        t23 = 3.0 * t21 + 2.0 * t22
        t24 = t20 * t23
        t25 = t9 * t24
        t26 = c[0]  # R
        t27 = t26 * t25
        t28 = w[0]
        t29 = t28 * t27
        scalar[0] = t29  # F_uuu

    def quartic_form(N, c, w, T, V, n, u, scalar, vector, matrix):
        """The fourth derivative along u."""
        c1_6 = 11 + 6 * N
        t0 = 1.0 / V
        t1 = t0 * t0
        t2 = t0 * t1
        t3 = w[7]
        t4 = t3 * t0
        t5 = 1.0 - t4
        t6 = 1.0 / t5
        t7 = t6 * t6
        t8 = t6 * t7
        t9 = t2 * t8
        t10 = c[8]
        t11 = t10 * t9
        t12 = c[3]
        t13 = w[8]
        t14 = t12 * t13
        t15 = t0 * t6
        t16 = t14 * t15
        t20 = 0.0
        t21 = 0.0
        for i in range(N):
            t17 = c[c1_6 + i]
            t18 = u[i]
            t19 = t17 * t18
            t20 += t19
            t21 += t18
        t22 = t20 * t20
        t23 = t20 * t22
        t24 = T * t21
        t25 = t16 * t20
        t26 = 8.0 * t24 + 6.0 * t25
        t27 = t23 * t26
        t28 = t11 * t27
        t29 = c[0]  # R
        t30 = t29 * t28
        t31 = w[0]
        t32 = t31 * t30
        scalar[0] = t32  # F_uuuu

    def tensor(N, c, w, T, V, n, u, scalar, vector, matrix):
        """The third-order tensor in (n, T, V), taken twice along u, which has N + 2 entries here. vector: F_uun."""
        c1_6 = 11 + 6 * N
        c1_4 = 11 + 4 * N
        w1_5 = 12 + 5 * N
        c2_1 = 11 + 7 * N + 1 * N * N
        w1_6 = 12 + 6 * N
        w1_1 = 12 + 1 * N
        c1_5 = 11 + 5 * N
        t0 = 1.0 / V
        t1 = w[7]
        t2 = t1 * t0
        t3 = 1.0 - t2
        t4 = 1.0 / t3
        t5 = t0 * t0
        t6 = c[3]
        t7 = t6 * t5
        t8 = w[11]
        t9 = t8 * t0
        t10 = u[N + 1]
        t11 = t9 * t10
        t12 = t6 * t0
        t13 = w[10]
        t14 = t13 * t4
        t15 = w[2]
        t16 = t15 * t15
        t17 = t15 * t16
        t18 = u[N]
        t19 = t17 * t18
        t20 = c[5]
        t21 = t20 * t19
        t22 = w[8]
        t23 = t22 * t4
        t24 = t5 * t10
        t25 = w[5]
        t26 = t25 * t24
        t27 = log(t3)
        t28 = t13 * t18
        t29 = c[0]  # R
        t30 = t29 * t13
        t31 = t30 * t27
        t32 = t18 * t18
        t33 = t17 * t32
        t34 = t20 * t33
        t35 = t31 * t34
        t36 = t16 * t18
        t37 = t20 * t36
        t38 = t22 * t27
        t39 = t25 * t0
        t40 = -t38 - t39
        t41 = t29 * t40
        t42 = t16 * t16
        t43 = t42 * t32
        t44 = t20 * t43
        t45 = t41 * t44
        t46 = t20 * t16
        t47 = t0 * t5
        t48 = t10 * t10
        t49 = t47 * t48
        t50 = t25 * t49
        t51 = t25 * t5
        t52 = t5 * t4
        t53 = w[6]
        t54 = t53 * t52
        t55 = t51 - t54
        t56 = t29 * t55
        t57 = t56 * t34
        t58 = t6 * t47
        t59 = t1 * t5
        t60 = t53 * t5
        t61 = t5 * t5
        t62 = t61 * t48
        t63 = t25 * t62
        t64 = t47 * t10
        t65 = t25 * t64
        t66 = w[0]
        t67 = t66 * t4
        t68 = t27 * t37
        t69 = t27 * t34
        t70 = t66 * t24
        t71 = t0 * t37
        t72 = 2.0 * t70 + 2.0 * t71
        t73 = t29 * t72
        t74 = t0 * t34
        t75 = t24 * t37
        t76 = t66 * t49
        t77 = -2.0 * t74 - 2.0 * t75 - 2.0 * t76
        t78 = t29 * t77
        t79 = w[1]
        t80 = t79 * t22
        t81 = t0 * t4
        t82 = t80 * t81
        t83 = t82 * t10
        t84 = t29 * t4
        t85 = t22 * t34
        t86 = t66 * t22
        t90 = 0.0
        t91 = 0.0
        for i in range(N):
            t87 = c[c1_6 + i]
            t88 = u[i]
            t89 = t87 * t88
            t90 += t89
            t91 += t88
            t92 = c[c1_4 + i]
            t93 = t92 * t88
            w[w1_5 + i] = t93
        t94 = 2.0 * t11 - 2.0 * t90
        t95 = t10 * t94
        t96 = t7 * t95
        t97 = t13 * t96
        t98 = t90 - t11
        t99 = t12 * t98
        t100 = t14 * t99
        t101 = 2.0 * t91 + t100
        t102 = t99 * t101
        t103 = t97 + t102
        t104 = t4 * t103
        t105 = t29 * t104
        t106 = t66 * t105
        t107 = t23 * t99
        t108 = T * t91
        t109 = t108 + t28
        t110 = t27 * t109
        t111 = t27 * t91
        t112 = t100 - t111
        t113 = t29 * t112
        t114 = t37 * t113
        t115 = t22 * t96
        t116 = 2.0 * t109 + t107
        t117 = t99 * t116
        t118 = t115 + t117
        t119 = t4 * t118
        t120 = t18 * t91
        t121 = t27 * t120
        t122 = 4.0 * t90 - 6.0 * t11
        t123 = t10 * t122
        t124 = t58 * t123
        t125 = t22 * t124
        t126 = 2.0 * t11 - t90
        t127 = t7 * t126
        t128 = t109 * t127
        t129 = t22 * t127
        t130 = -2.0 * t109 - 2.0 * t107
        t131 = t59 * t130
        t132 = 2.0 * t129 + t131
        t133 = t99 * t132
        t134 = t60 * t96
        t135 = t133 - t134
        t136 = t4 * t135
        t137 = t59 * t120
        t138 = t125 + 2.0 * t128 + t136 - 2.0 * t137
        t139 = t4 * t138
        t140 = -t109 - t107
        t141 = t59 * t140
        t142 = t129 + t141
        t143 = t4 * t142
        t144 = t67 * t99
        t145 = 2.0 * t144 + 2.0 * t68
        t146 = t29 * t145
        t147 = t18 * t146
        t148 = t66 * t96
        t149 = t144 - 2.0 * t37
        t150 = t99 * t149
        t151 = t148 + t150
        t152 = t4 * t151
        t153 = t152 - 2.0 * t69
        t154 = t29 * t153
        t155 = T * t154
        t156 = t147 + t155
        t157 = t66 * t109
        t158 = 2.0 * t144 - 2.0 * t37
        t159 = t22 * t158
        t160 = 2.0 * t157 + t159
        t161 = t84 * t160
        t162 = 2.0 * t83 - t161
        t163 = t10 * t162
        t164 = t0 * t163
        t165 = t109 * t37
        t166 = t66 * t120
        t167 = 2.0 * t165 - 2.0 * t166 - 2.0 * t85
        t168 = t29 * t167
        t169 = 2.0 * t37 - 2.0 * t144
        t170 = t22 * t169
        t171 = t170 - 2.0 * t157
        t172 = t99 * t171
        t173 = t86 * t96
        t174 = t172 - t173
        t175 = t84 * t174
        t176 = t168 + t175
        t177 = t4 * t176
        t178 = t164 - t177
        t179 = t12 * t178
        for i in range(N):
            t183 = 0.0
            for j in range(N):
                t180 = w[w1_5 + j]
                t181 = c[c2_1 + i * N + j]
                t182 = t180 * t181
                t183 += t182
            w[w1_6 + i] = t183
        t193 = 0.0
        t196 = 0.0
        t197 = c[4]
        for i in range(N):
            t184 = c[c1_4 + i]
            t185 = w[w1_1 + i]
            t186 = u[i]
            t187 = t185 * t186
            t188 = n[i]
            t189 = w[w1_6 + i]
            t190 = t188 * t189
            t191 = t187 + t190
            t192 = t184 * t191
            t193 += t192
            t194 = t186 * t189
            t195 = t184 * t194
            t196 += t195
            t198 = t73 * t189
            t199 = t78 * t185
            t200 = 2.0 * t198 + 2.0 * t199
            t201 = t197 * t200
            t202 = c[c1_5 + i]
            t203 = t179 * t202
            t204 = t201 + t203
            t205 = t184 * t204
            t206 = t156 + t205
            vector[i] = t206
        t207 = t197 * t193
        t208 = t0 * t207
        t209 = t107 + t26 - t110 - t208
        t210 = t29 * t209
        t211 = t21 * t210
        t212 = t24 * t207
        t213 = t197 * t196
        t214 = t0 * t213
        t215 = t119 + 2.0 * t212 - 2.0 * t121 - 2.0 * t214 - 2.0 * t50
        t216 = t29 * t215
        t217 = t46 * t216
        t218 = t106 + 4.0 * t211 - 2.0 * t35 - 2.0 * t114 - 6.0 * t45 - t217
        t219 = t5 * t213
        t220 = t64 * t207
        t221 = t139 + 2.0 * t219 + 6.0 * t63 - 4.0 * t220
        t222 = t29 * t221
        t223 = t66 * t222
        t224 = t5 * t207
        t225 = t143 + t224 - 2.0 * t65
        t226 = t29 * t225
        t227 = t37 * t226
        t228 = 2.0 * t57 + t223 - 2.0 * t227
        scalar[0] = t218  # F_uuT
        scalar[1] = t228  # F_uuV


OPERATIONS = Helmholtz.OPERATIONS
