package org.saltern.expr;

/** What a node of a graph or tape computes from its operands. */
enum Op {
    INPUT,
    /** A weighted sum plus a constant. */
    LINEAR,
    TIMES,
    OVER,
    /** A constant exponent. */
    POWER,
    EXP,
    LOG,
    SQRT,
    TANH,
    MIN,
    MAX,
    /** See {@link Expr#positivePart()}. */
    POSITIVE_PART,
    /** The second operand if the first is negative, else the third. */
    IF_NEGATIVE,
    /** An output of a {@link Block}. On a tape, its first output. */
    BLOCK,
    /** On a tape, a further output of the block before it. */
    BLOCK_CONTINUED
}
