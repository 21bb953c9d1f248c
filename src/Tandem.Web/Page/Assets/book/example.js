/** @import { Draft } from "../types.js" */
import { browserZone, wallClock } from "../settings/clock.js";
import { blankDraft } from "./draft.js";

const weekdays = ["Mon", "Tue", "Wed", "Thu", "Fri"];
const dayLength = 24 * 60 * 60 * 1000;

/** Three invented days in a small shop, from next Monday. @returns {Draft} */
export function exampleDraft() {
  const blank = blankDraft();
  const today = new Date(wallClock(Date.now(), browserZone).slice(0, 10));
  const monday = today.getTime() + (7 - ((today.getUTCDay() + 6) % 7)) * dayLength;
  const [mon, tue, wed, thu] = [0, 1, 2, 3].map((day) => new Date(monday + day * dayLength).toISOString().slice(0, 10));
  return {
    ...blank,
    name: "Example orders",
    headers: ["Order", "Part", "Roughing", "Finishing", "Due"],
    roles: ["order", null, "roughing", "finishing", "due"],
    rows: [
      ["4101", "Drive shaft", "3", "1.5", `${mon} 14:00`],
      ["4102", "Pump housing", "4.5", "2", `${mon} 18:00`],
      ["4103", "Bearing cap", "2", "1", `${mon} 18:00`],
      ["4104", "Gear blank", "6", "2.5", `${tue} 12:00`],
      ["4105", "Flange", "3.5", "1", `${tue} 12:00`],
      ["4106", "Spindle", "7", "3", `${tue} 14:00`],
      ["4107", "Coupling", "2.5", "1.5", `${tue} 22:00`],
      ["4108", "Valve body", "5", "2", `${tue} 22:00`],
      ["4109", "Pulley", "4", "1", `${wed} 12:00`],
      ["4110", "Roller", "6.5", "2", `${wed} 12:00`],
      ["4111", "Hub", "3", "1.5", `${wed} 14:00`],
      ["4112", "Piston rod", "5.5", "2.5", `${wed} 14:00`],
      ["4113", "End plate", "4", "1.5", `${wed} 22:00`],
      ["4114", "Axle", "6", "2", `${thu} 12:00`],
    ],
    options: { ...blank.options, unit: "hours", start: `${mon}T06:00` },
    shop: {
      timeZone: browserZone,
      shifts: [{ days: weekdays, from: "06:00", to: "22:00" }],
      machines: { M1: { name: "Lathe" }, M2: { name: "Machining centre" } },
    },
  };
}
