// The types of core that the facade offers too. They are aliases because tsup drops the `type` from a re-export of
// another package, and the declarations would then promise values that do not exist.
import type * as core from '@polyconf/core';
import type * as internal from '@polyconf/core/internal';

/** A path to a value: text such as `db.port` or `hosts[0]`, or an array of keys and indexes. */
export type ConfigPath = internal.ConfigPath;
/** A config language: its name, its file extensions, and how to read and write it. */
export type Dialect = core.Dialect;
/** What went wrong, for a program to act on. */
export type ErrorCode = core.ErrorCode;
/** One problem of a `ConfigError`. */
export type Issue = core.Issue;
/** What polyconf can be told about one key, with zod's `.meta()` or with the `keywords` option. */
export type Keywords = internal.Keywords;
/** Limits on the size of a config. A load that exceeds one fails with the code `limit`. */
export type Limits = core.Limits;
/** An ordinary JavaScript object, as a load without a schema returns it. */
export type PlainObject = core.PlainObject;
/** An ordinary JavaScript value, as a load without a schema returns it. */
export type PlainValue = core.PlainValue;
/** A zod schema (3.25 or later, mini too), or any other that follows Standard Schema. */
export type Schema<Output = unknown> = core.Schema<Output>;
/** A node of the value tree: a value together with the place where it was written. */
export type Value = core.Value;
/** Something that loads, but probably not as its writer meant. It is as safe to log as an error. */
export type Warning = core.Warning;
/** What a warning is about, for a program to act on. */
export type WarningCode = core.WarningCode;
