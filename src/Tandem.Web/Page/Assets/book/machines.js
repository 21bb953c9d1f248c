/** @import { Machine, Shop, Task } from "../types.js" */
import { catalog } from "../catalog.js";

/** @type {Task[]} */
export const tasks = ["roughing", "finishing"];

/**
 * The shop's machines, by rising id.
 * @param {Shop} shop
 */
export function machinesOf(shop) {
  return catalog.machines.filter((machine) => machine in shop.machines);
}

/**
 * The machines that can do a task. Every machine can rough.
 * @param {Shop} shop
 * @param {Task} task
 */
export function machinesFor(shop, task) {
  return machinesOf(shop).filter((machine) => task === "roughing" || roleOf(shop, machine) === "finishing");
}

/**
 * @param {Shop} shop
 * @param {Machine} machine
 */
export function roleOf(shop, machine) {
  return catalog.fixedRoles[machine] ?? shop.machines[machine].role;
}

/**
 * @param {Shop} shop
 * @param {Machine} machine
 */
export function nameOf(shop, machine) {
  return shop.machines[machine]?.name ?? machine;
}

/**
 * "Lathe (M1)", or "M1".
 * @param {Shop} shop
 * @param {Machine} machine
 */
export function fullNameOf(shop, machine) {
  const name = nameOf(shop, machine);
  return name === machine ? machine : `${name} (${machine})`;
}

/**
 * With just two machines there is one choice to show: where an order is roughed.
 * @param {Shop} shop
 */
export function hasTwoMachines(shop) {
  return machinesOf(shop).length === 2;
}
