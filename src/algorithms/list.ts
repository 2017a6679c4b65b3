// One line for each algorithm and each primality test.
export { aks } from "./aks/aks.js";
export { aksFast } from "./aks-fast/aks-fast.js";
export { auto } from "./auto/auto.js";
export { bpsw } from "./bpsw/bpsw.js";
export { fermat } from "./fermat/fermat.js";
export { gcd } from "./gcd/gcd.js";
export { inverse } from "./inverse/inverse.js";
export { jacobi } from "./jacobi/jacobi.js";
export { legendre } from "./legendre/legendre.js";
export { miller } from "./miller/miller.js";
export { mr } from "./mr/mr.js";
export { order } from "./order/order.js";
export { phi } from "./phi/phi.js";
export { powmod } from "./powmod/powmod.js";
export { ss } from "./ss/ss.js";
export { trial } from "./trial/trial.js";
