package laterpass
import ("testing";"context";"fmt";"os";"strings";"strconv";"syscall")
func cpuNow() float64 { var r syscall.Rusage; syscall.Getrusage(0,&r); return float64(r.Utime.Sec+r.Stime.Sec)+float64(r.Utime.Usec+r.Stime.Usec)/1e6 }
func TestProbe(t *testing.T){ ctx:=context.Background()
 for _,c:=range strings.Fields(os.Getenv("CASES")){ parts:=strings.Split(c,":"); var gaps []int
  for _,w:=range strings.Split(parts[0],","){v,_:=strconv.Atoi(w);gaps=append(gaps,v)}
  p,_:=New(gaps); t0:=cpuNow(); psi,err:=p.EnclosePsi(ctx); fmt.Printf("%v psi %v w %.1e %v %.3fs est %.3f (walk %.3g)",gaps,psi,psi.Width(),err,cpuNow()-t0,p.psiSeconds(),p.shape().PsiByWalk())
  if e:=p.shape().ExactPsi();e<1.5{t0=cpuNow();r,_:=p.Psi(ctx);fmt.Printf(" exact in %v %.3fs est %.3f",psi.Contains(r),cpuNow()-t0,e)}; fmt.Println()
  for _,w:=range parts[1:]{f,_:=strconv.ParseFloat(w,64);n:=int(f);t0=cpuNow();in,_:=p.newIntegral(n,psi,1e-10);m,e,_:=in.evaluate(ctx);m=m.Widen(e.total())
   lo,hi:=m.Decimal(14);fmt.Printf("  n %d %s %s rel %.1e nodes %d %.3fs est %.3f | %.0e %.0e %.0e %.0e %.0e %.0e\n",n,lo,hi,m.Width()/m.Lo,len(in.rule.Samples),cpuNow()-t0,p.shape().Mean(n),e.tail.Hi,e.quadrature.Hi,e.pruned.Hi,e.transform.Hi,e.rounding.Hi,e.shift.Hi)}}}
