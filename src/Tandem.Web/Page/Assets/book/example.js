/** @import { Draft } from "../types.js" */
import { blankDraft } from "./draft.js";

const weekdays = ["Mon", "Tue", "Wed", "Thu", "Fri"];

/** Three invented days in a small shop. @returns {Draft} */
export function exampleDraft() {
  const blank = blankDraft();
  return {
    ...blank,
    name: "Example orders",
    headers: ["Order", "Part", "Roughing", "Finishing", "Due"],
    roles: ["order", null, "roughing", "finishing", "due"],
    rows: [
      ["4101", "Drive shaft", "3", "1.5", "2026-03-02 14:00"],
      ["4102", "Pump housing", "4.5", "2", "2026-03-02 18:00"],
      ["4103", "Bearing cap", "2", "1", "2026-03-02 18:00"],
      ["4104", "Gear blank", "6", "2.5", "2026-03-03 12:00"],
      ["4105", "Flange", "3.5", "1", "2026-03-03 12:00"],
      ["4106", "Spindle", "7", "3", "2026-03-03 14:00"],
      ["4107", "Coupling", "2.5", "1.5", "2026-03-03 22:00"],
      ["4108", "Valve body", "5", "2", "2026-03-03 22:00"],
      ["4109", "Pulley", "4", "1", "2026-03-04 12:00"],
      ["4110", "Roller", "6.5", "2", "2026-03-04 12:00"],
      ["4111", "Hub", "3", "1.5", "2026-03-04 14:00"],
      ["4112", "Piston rod", "5.5", "2.5", "2026-03-04 14:00"],
      ["4113", "End plate", "4", "1.5", "2026-03-04 22:00"],
      ["4114", "Axle", "6", "2", "2026-03-05 12:00"],
    ],
    options: { ...blank.options, unit: "hours", start: "2026-03-02T06:00" },
    shop: {
      timeZone: "Europe/Berlin",
      machines: {
        M1: { name: "Lathe", shifts: [{ days: weekdays, from: "06:00", to: "22:00" }] },
        M2: { name: "Machining centre", shifts: [{ days: weekdays, from: "06:00", to: "22:00" }] },
      },
    },
  };
}
