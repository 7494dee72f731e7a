// Package exact holds the rational numbers that votes are counted in, so that
// 0.1 + 0.2 ties with 0.3 and a third stays a third.
//
// Values are immutable. They use machine integers while those suffice and
// math/big beyond that, so nothing overflows.
//
// Start with [Number], which [Int], [Frac] and [Parse] make.
package exact

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
)

// Number is a rational number. The zero value is 0. Compare numbers with
// [Number.Cmp] or [Number.Equal], not with ==.
type Number struct {
	num int64
	// The denominator less one, so that the zero value is 0/1.
	denLessOne int64
	// Set only when the reduced fraction does not fit the fields above.
	large *big.Rat
}

// Int returns n as a Number.
func Int(n int64) Number {
	if n == math.MinInt64 {
		return Number{large: new(big.Rat).SetInt64(n)}
	}
	return Number{num: n}
}

// Frac returns num/den. Like integer division, it panics if den is 0.
func Frac(num, den int64) Number {
	if den == 1 {
		return Int(num)
	}
	if den <= 0 || num == math.MinInt64 {
		return adopt(big.NewRat(num, den))
	}
	common := gcd(abs(num), den)
	return Number{num: num / common, denLessOne: den/common - 1}
}

// FromRat returns the value of r, which it does not keep.
func FromRat(r *big.Rat) Number { return adopt(new(big.Rat).Set(r)) }

func adopt(r *big.Rat) Number {
	if r.Num().BitLen() < 64 && r.Denom().BitLen() < 64 {
		return Number{num: r.Num().Int64(), denLessOne: r.Denom().Int64() - 1}
	}
	return Number{large: r}
}

// Rat returns a as a new big.Rat.
func (a Number) Rat() *big.Rat {
	if a.large != nil {
		return new(big.Rat).Set(a.large)
	}
	return big.NewRat(a.num, a.den())
}

// view is Rat without the copy; the result must not be changed.
func (a Number) view() *big.Rat {
	if a.large != nil {
		return a.large
	}
	return a.Rat()
}

func (a Number) den() int64 { return a.denLessOne + 1 }

// Fraction returns a in lowest terms, and whether both terms fit an int64.
func (a Number) Fraction() (num, den int64, ok bool) { return a.num, a.den(), a.large == nil }

// Int64 returns a, and whether it is a whole number that fits an int64.
func (a Number) Int64() (int64, bool) { return a.num, a.large == nil && a.denLessOne == 0 }

// IsInt reports whether a is a whole number.
func (a Number) IsInt() bool {
	if a.large != nil {
		return a.large.IsInt()
	}
	return a.denLessOne == 0
}

// Float64 returns the float64 nearest to a.
func (a Number) Float64() float64 {
	const exactInFloat = 1 << 53
	if a.large == nil && abs(a.num) <= exactInFloat && a.den() <= exactInFloat {
		return float64(a.num) / float64(a.den())
	}
	f, _ := a.view().Float64()
	return f
}

// Add returns a + b.
func (a Number) Add(b Number) Number {
	if a.large == nil && b.large == nil {
		if a.denLessOne == b.denLessOne {
			if sum, ok := add(a.num, b.num); ok {
				return Frac(sum, a.den())
			}
		}
		common := gcd(a.den(), b.den())
		left, leftFits := mul(a.num, b.den()/common)
		right, rightFits := mul(b.num, a.den()/common)
		den, denFits := mul(a.den(), b.den()/common)
		if sum, ok := add(left, right); ok && leftFits && rightFits && denFits {
			return Frac(sum, den)
		}
	}
	return adopt(new(big.Rat).Add(a.view(), b.view()))
}

// Sub returns a − b.
func (a Number) Sub(b Number) Number { return a.Add(b.Neg()) }

// Neg returns −a.
func (a Number) Neg() Number {
	if a.large != nil {
		return Number{large: new(big.Rat).Neg(a.large)}
	}
	return Number{num: -a.num, denLessOne: a.denLessOne}
}

// Abs returns |a|.
func (a Number) Abs() Number {
	if a.Sign() < 0 {
		return a.Neg()
	}
	return a
}

// Mul returns a × b.
func (a Number) Mul(b Number) Number {
	if a.large == nil && b.large == nil {
		num, numFits := mul(a.num, b.num)
		den, denFits := mul(a.den(), b.den())
		if numFits && denFits {
			return Frac(num, den)
		}
	}
	return adopt(new(big.Rat).Mul(a.view(), b.view()))
}

// Quo returns a ÷ b. Like integer division, it panics if b is 0.
func (a Number) Quo(b Number) Number {
	if b.large == nil && b.num != 0 {
		return a.Mul(Number{num: int64(b.Sign()) * b.den(), denLessOne: abs(b.num) - 1})
	}
	return adopt(new(big.Rat).Quo(a.view(), b.view()))
}

// Sign returns −1, 0 or +1.
func (a Number) Sign() int {
	if a.large != nil {
		return a.large.Sign()
	}
	return cmp.Compare(a.num, 0)
}

// IsZero reports whether a is 0.
func (a Number) IsZero() bool { return a.large == nil && a.num == 0 }

// Cmp returns −1, 0 or +1 as a is less than, equal to or greater than b.
func (a Number) Cmp(b Number) int {
	if a.large == nil && b.large == nil {
		left, leftFits := mul(a.num, b.den())
		right, rightFits := mul(b.num, a.den())
		if leftFits && rightFits {
			return cmp.Compare(left, right)
		}
	}
	return a.view().Cmp(b.view())
}

// Equal reports whether a and b are the same number.
func (a Number) Equal(b Number) bool { return a.Cmp(b) == 0 }

func abs(n int64) int64 { return max(n, -n) }

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

func add(a, b int64) (int64, bool) {
	sum := a + b
	return sum, (sum > a) == (b > 0) && sum != math.MinInt64
}

func mul(a, b int64) (int64, bool) {
	high, low := bits.Mul64(uint64(abs(a)), uint64(abs(b)))
	return a * b, high == 0 && low <= math.MaxInt64
}
