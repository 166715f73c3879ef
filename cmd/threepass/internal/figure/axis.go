package figure

import (
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg/draw"
)

// ticks marks an axis at round numbers. Each label is the exact decimal of its mark, so
// no two are alike.
type ticks struct {
	whole bool // the axis counts something
	log   bool
	short int // how many characters the axis lacks of 72
}

// logScale makes an axis logarithmic. It stays linear if its range is narrow, or not positive.
func logScale(axis *plot.Axis) { axis.Scale = plot.LogScale{} }

// pad widens an axis a little, and enough that an error of the given size is too small to see.
func pad(axis *plot.Axis, doubt float64) {
	room := max((axis.Max-axis.Min)/30, 50*doubt-(axis.Max-axis.Min)/2)
	axis.Min, axis.Max = axis.Min-room, axis.Max+room
}

// fit gives an axis a range that can be drawn, even around one value, and its ticks.
func fit(axis *plot.Axis) {
	if axis.Min > axis.Max { // no data
		axis.Min, axis.Max = 0, 1
	}
	marks, ours := axis.Tick.Marker.(ticks)
	size, middle := max(math.Abs(axis.Min), math.Abs(axis.Max)), (axis.Min+axis.Max)/2
	room := 0x1p-46 * size            // float64 places a mark in a narrower range too coarsely
	if marks.whole && size < 0x1p52 { // but these marks exactly
		room = 0
	}
	if axis.Min == axis.Max {
		room = max(room, 1)
		if !marks.whole && size > 0 {
			room = size / 10
		}
	}
	if axis.Max-axis.Min < room {
		axis.Min, axis.Max = middle-room, middle+room
	}
	_, marks.log = axis.Scale.(plot.LogScale)
	if marks.log && (axis.Min <= 0 || axis.Max < 2*axis.Min) {
		axis.Scale, marks.log = plot.LinearScale{}, false
	}
	if ours {
		axis.Tick.Marker = marks
	}
}

// spread takes marks off the x axis until its labels stay apart on the canvas. Long labels
// on the y axis leave it short.
func spread(p *plot.Plot, c draw.Canvas) {
	crowded := func() bool {
		length := float64(p.DataCanvas(c).Size().X)
		marks := slices.DeleteFunc(p.X.Tick.Marker.Ticks(p.X.Min, p.X.Max), plot.Tick.IsMinor)
		for i := 1; i < len(marks); i++ {
			need := p.X.Tick.Label.Width(marks[i-1].Label+" "+marks[i].Label+" ") / 2
			if length*(p.X.Norm(marks[i].Value)-p.X.Norm(marks[i-1].Value)) < float64(need) {
				return true
			}
		}
		return false
	}
	for marks, ours := p.X.Tick.Marker.(ticks); ours && marks.short < 48 && crowded(); {
		marks.short += 6
		p.X.Tick.Marker = marks
	}
}

// Ticks implements plot.Ticker.
func (t ticks) Ticks(lo, hi float64) []plot.Tick {
	if t.log && hi >= 10*lo {
		return t.decades(lo, hi)
	}
	// Take the least step of 1, 2 or 5 times a power of ten whose labels have room.
	power := int(math.Floor(math.Log10(hi-lo))) - 1
	if t.whole && math.Ceil(lo) <= hi {
		power = max(power, 0)
	}
	for finer := []plot.Tick(nil); ; power++ {
		for _, step := range []int64{1, 2, 5} {
			marks := multiples(step, power, lo, hi)
			if len(marks) < 2 && finer != nil { // one label gives no scale
				return []plot.Tick{finer[0], finer[len(finer)-1]}
			}
			if t.roomy(marks, lo, hi) {
				return marks
			}
			finer = marks
		}
	}
}

// roomy reports whether neighbouring labels stay apart.
func (t ticks) roomy(marks []plot.Tick, lo, hi float64) bool {
	place := plot.LinearScale{}.Normalize
	if t.log {
		place = plot.LogScale{}.Normalize
	}
	for i := 1; i < len(marks); i++ {
		length := max(utf8.RuneCountInString(marks[i-1].Label), utf8.RuneCountInString(marks[i].Label), 5)
		if float64(72-t.short)*(place(lo, hi, marks[i].Value)-place(lo, hi, marks[i-1].Value)) < float64(length+1) {
			return false
		}
	}
	return true
}

// multiples marks the multiples of step·10^power.
func multiples(step int64, power int, lo, hi float64) []plot.Tick {
	var marks []plot.Tick
	unit := float64(step) * math.Pow10(power)
	plain := power < 6 && power > -7 || power < 0 && hi-lo < 1e-3*math.Abs(hi)
	for k := int64(lo/unit) - 1; k <= int64(hi/unit)+1; k++ {
		if mark := tick(k*step, power, plain); lo <= mark.Value && mark.Value <= hi {
			marks = append(marks, mark)
		}
	}
	return marks
}

// decades marks a logarithmic axis: at 1, 2 and 5 times each power of ten if there is
// room, and else at the powers, or at every few of them.
func (t ticks) decades(lo, hi float64) []plot.Tick {
	for every := 0; ; every++ {
		var marks []plot.Tick
		for power := int(math.Floor(math.Log10(lo))) - 1; math.Pow10(power) <= hi; power++ {
			for digit := int64(1); digit <= 9; digit++ {
				mark := tick(digit, power, lo >= 1e-4 && hi < 1e6)
				if every == 0 && 10%digit != 0 || every > 0 && (digit > 1 || power%every != 0) {
					mark.Label = ""
				}
				if lo <= mark.Value && mark.Value <= hi && (every < 2 || digit == 1) && (!t.whole || power >= 0) {
					marks = append(marks, mark)
				}
			}
		}
		if t.roomy(slices.DeleteFunc(slices.Clone(marks), plot.Tick.IsMinor), lo, hi) {
			return marks
		}
	}
}

// tick marks k·10^power, as 12,500 if plain, and else as 1.25e4.
func tick(k int64, power int, plain bool) plot.Tick {
	digits := strconv.FormatInt(k, 10)
	exact, _ := new(big.Rat).SetString(digits + "e" + strconv.Itoa(power))
	value, _ := exact.Float64()
	sign, digits := strings.Repeat("−", strings.Count(digits, "-")), strings.TrimPrefix(digits, "-")
	if k == 0 {
		return plot.Tick{Label: "0"}
	}
	if plain {
		text := exact.Abs(exact).FloatString(max(-power, 0))
		for i := strings.IndexByte(text+".", '.') - 3; i > 0; i -= 3 {
			text = text[:i] + "," + text[i:]
		}
		return plot.Tick{Value: value, Label: sign + text}
	}
	mantissa := strings.TrimSuffix(digits[:1]+"."+strings.TrimRight(digits[1:], "0"), ".")
	return plot.Tick{Value: value, Label: sign + mantissa + "e" + strconv.Itoa(power+len(digits)-1)}
}
