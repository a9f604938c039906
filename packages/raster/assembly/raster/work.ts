// The bound on a drawing's work, in units of about a nanosecond. Loops whose length the input decides stop once it is
// spent, each at a point where the cells are clear.

let left: i64 = i64.MAX_VALUE;

/** Starts afresh with this much work. */
export function allowWork(amount: f64): void {
  left = <i64>min(amount, 9e18);
}

// @inline
export function spend(amount: i32): void {
  left -= amount;
}

// @inline
export function isSpent(): bool {
  return left < 0;
}
