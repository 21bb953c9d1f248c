/** @import { Machine, MachineEntry } from "../types.js" */
import { catalog } from "../catalog.js";
import { button, make } from "../dom.js";
import { hoursEditor } from "./hours.js";

const roleNames = { roughing: "Roughing only", finishing: "Roughing and finishing" };

/**
 * The fields for one machine. They write straight into `machine` and `ready`.
 * @param {Machine} id
 * @param {MachineEntry} machine
 * @param {Record<Machine, string>} ready
 * @param {() => void} changed Called when a shift or closure comes or goes, which raises no input event.
 * @param {(id: Machine) => void} remove
 */
export function machineEditor(id, machine, ready, changed, remove) {
  const name = make("input", { value: machine.name ?? "", placeholder: id });
  name.addEventListener("input", () => {
    machine.name = name.value.trim() || undefined;
  });

  const fixedRole = catalog.fixedRoles[id];
  const roles = Object.entries(roleNames).map(([value, text]) => new Option(text, value));
  const role = make("select", { value: fixedRole ?? machine.role, disabled: fixedRole !== undefined }, ...roles);
  role.addEventListener("input", () => {
    machine.role = role.value === "finishing" ? "finishing" : "roughing";
  });

  const readyTime = make("input", { value: ready[id] ?? "", placeholder: "At the start", autocomplete: "off" });
  readyTime.addEventListener("input", () => {
    ready[id] = readyTime.value.trim();
  });

  const basics = make(
    "div",
    { className: "basics" },
    make("label", {}, "Name", name),
    make("label", {}, "Role", role),
    make("label", {}, "Ready", readyTime),
  );
  return make(
    "fieldset",
    {},
    make("legend", {}, id),
    basics,
    ...hoursEditor(machine, "As for all machines.", changed),
    fixedRole === undefined && button(`Remove ${id}`, () => remove(id), "small quiet remove"),
  );
}
