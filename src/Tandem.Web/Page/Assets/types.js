/**
 * Everything that the planner has entered. It is never changed in place, so undo is a list of these.
 * @typedef {object} Draft
 * @property {string} name
 * @property {string[]} headers
 * @property {(string | null)[]} roles For each header, the order book's column that it stands for.
 * @property {string[][]} rows
 * @property {Record<string, string>} options The API's options; an empty text means unset.
 * @property {Shop} shop
 * @property {Record<Machine, string>} [ready] When machines come free, as typed.
 * @property {string} [chosenPlan] The memo of a quoted or picked plan, from which the search starts while it fits.
 * @property {string[]} notices What was said when the file was read.
 * @property {string} [sheet] The workbook's sheet that it came from.
 * @property {number} [removals] How many rows were removed, each of which moved up the rows below it.
 */

/**
 * @typedef {string} Machine An id, such as M1.
 * @typedef {"roughing" | "finishing"} Task
 * @typedef {{days: string[], from: string, to: string}} Shift
 * @typedef {{from: string, to: string}} ClosedSpan
 * @typedef {{name?: string, role?: Task, shifts?: Shift[], closed?: ClosedSpan[]}} MachineEntry
 * @typedef {{timeZone?: string, machines: Record<Machine, MachineEntry>}} Shop
 */

/**
 * @typedef {object} Catalog
 * @property {Column[]} columns
 * @property {Machine[]} machines Every id that a shop may use.
 * @property {Partial<Record<Machine, Task>>} fixedRoles The machines that every shop has.
 */

/**
 * @typedef {object} Column One of the order book's columns.
 * @property {string} name
 * @property {string} title
 * @property {string} meaning
 * @property {"label" | "group" | "machines" | "amount" | "duration" | "earliest" | "latest" | "sequence"} kind
 * @property {boolean} required
 * @property {Task} [task]
 * @property {Machine} [machine] For a duration on one machine.
 * @property {string} [option] The option that gives it to a quoted order.
 */

/**
 * @typedef {object} Problem
 * @property {string} detail
 * @property {number} [orderIndex] The row in the table.
 * @property {number} [columnIndex]
 * @property {string} [option] The setting that settles it.
 */

/**
 * A solution in words. The server writes every number and time, exactly and on the shop's clock.
 * @typedef {object} Plan
 * @property {"optimal" | "feasible" | "infeasible" | "unknown"} status
 * @property {string} headline
 * @property {string[]} explanation
 * @property {string[]} notices
 * @property {string} [memo] What the server needs to draw or write this very plan again.
 * @property {string} [unit]
 * @property {boolean} outOfTime
 * @property {Figures} [figures]
 * @property {number[]} skipped The rows that hold something other than an order, such as totals.
 * @property {number} lastRow The row of the order that was placed last.
 * @property {Record<string, Machine>} pins The texts in the table that name exactly one machine.
 * @property {PlannedOrder[]} orders In the sequence that they finish in.
 * @property {{row: number, deadlines: number[], pins: number[]}} [conflict]
 * @property {Chart} [chart]
 */

/**
 * @typedef {object} Figures
 * @property {Figure} value
 * @property {Figure} saving
 * @property {Figure} end
 * @property {{id: Machine, name: string, busy: string, share: number, detail: string}[]} machines
 * @typedef {{title: string, text: string, detail: string}} Figure
 */

/**
 * @typedef {object} PlannedOrder
 * @property {number} row
 * @property {number} index Its place in the book, from 0.
 * @property {number} place Its place in the plan, from 0.
 * @property {string} [move] How far apart those are, in words.
 * @property {Record<Task, Machine>} machines
 * @property {string} [setups] A sentence, if a machine is set up for it.
 * @property {string} start
 * @property {string} end
 * @property {number} at When it finishes, as a fraction of the whole plan.
 * @property {string} [lateBy]
 * @property {string} [reason]
 */

/**
 * @typedef {{from: number, to: number, width: number}} View A stretch of the plan in fractions of the whole, and pixels.
 * @typedef {{svg: string, view: View}} Chart
 */

export {};
