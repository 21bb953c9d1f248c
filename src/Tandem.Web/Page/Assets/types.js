/**
 * Everything that the planner has entered. It is never changed in place, so undo is a list of these.
 * @typedef {object} Draft
 * @property {string} name
 * @property {string} [id] Tells this book from an earlier one of the same name.
 * @property {string[]} headers
 * @property {(string | null)[]} roles For each header, the order book's column that it stands for.
 * @property {string[][]} rows
 * @property {Record<string, string>} options The API's options; an empty text means unset.
 * @property {Shop} shop
 * @property {Record<Machine, string>} [ready] When machines come free, as typed.
 * @property {object[]} [setups] What the machines are set up for at the start, as the server said when it moved that.
 * @property {Record<string, string>} [formerPins] By task and label, what a machine cell held before its task began to run.
 * @property {string} [chosenPlan] The memo of a picked plan, from which the search starts. The next edit drops it.
 * @property {string} [quotedPlan] The memo of an accepted quote, which is shown as it is. The next edit drops it.
 * @property {{top: number, bottom: number} | null} [undecided] The rows that have yet to be checked for totals.
 * @property {{start: string, at: number}} [proposal] A start that the page chose, and when it did.
 * @property {{since: number, plan?: string, labels: string[]}} [reports] The orders whose status was set by hand since
 *   a moment, and the record of the plan until then.
 * @property {string[]} notices What was said when the file was read.
 * @property {string} [sheet] The workbook's sheet that it came from.
 * @property {number} [removals] How often rows changed places, by being removed, inserted or moved.
 */

/**
 * @typedef {string} Machine An id, such as M1.
 * @typedef {"roughing" | "finishing"} Task
 * @typedef {{days: string[], from: string, to: string}} Shift
 * @typedef {"open" | "roughing" | "roughed" | "finishing" | "done" | "hold" | "cancelled"} Status
 * @typedef {string | {from: string, to: string}} Span A text is a whole day: 2026-12-24, or 12-25 for every year.
 * @typedef {{shifts?: Shift[], closed?: Span[], open?: Span[]}} Calendar
 * @typedef {Calendar & {name?: string, role?: Task}} MachineEntry
 * @typedef {Calendar & {timeZone?: string, machines: Record<Machine, MachineEntry>}} Shop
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
 * @property {"label" | "group" | "machines" | "amount" | "duration" | "earliest" | "latest" | "sequence" | "status"} kind
 * @property {boolean} required
 * @property {string} [each] The column that gives it per piece, and can stand in for it.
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
 * @property {string} durationHint How a duration may be typed in this book.
 * @property {boolean} outOfTime
 * @property {Figures} [figures]
 * @property {string} [record] What the server needs to keep a later plan close to this one.
 * @property {{moment: number, text: string}} [start] With a clock; in milliseconds since 1970.
 * @property {Record<string, Status>} statuses What the texts in the status column mean.
 * @property {string[]} fileHeaders Headers that read back as the table's columns, in its unit.
 * @property {number} lastRow The row of the order that was placed last.
 * @property {Record<string, Machine>} pins The texts in the table that name exactly one machine.
 * @property {PlannedOrder[]} orders In the sequence that they finish in.
 * @property {{row: number, deadlines: number[], releases: number[], pins: number[]}} [conflict]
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
 * @property {{roughing?: Machine, finishing: Machine}} machines A roughing that is done has none.
 * @property {string} [setups] A sentence, if a machine is set up for it.
 * @property {string} [start] Unless its roughing is done.
 * @property {string} end
 * @property {number} at When it finishes, as a fraction of the whole plan.
 * @property {string} [change] How it differs from the previous plan.
 * @property {string} [lateBy]
 * @property {string} [reason]
 */

/**
 * @typedef {{from: number, to: number, width: number, laneHeight?: number, unfolded?: boolean}} View A stretch of the plan in fractions of the whole, and pixels.
 * @typedef {{svg: string, view: View}} Chart
 */

export {};
