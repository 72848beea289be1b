export const id = 143;
export const ids = [143];
export const modules = {

/***/ 1143:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  functions: () => (/* binding */ functions)
});

// EXTERNAL MODULE: ./src/templates/values/calls.ts
var calls = __webpack_require__(6219);
// EXTERNAL MODULE: ./src/templates/values/value.ts
var values_value = __webpack_require__(2231);
;// CONCATENATED MODULE: ./src/templates/values/time/duration.ts


const SECOND = 1000000000n;
const MINUTE = 60n * SECOND;
const HOUR = 60n * MINUTE;
const MILLISECOND = 1000000n;
const MICROSECOND = 1000n;
const MAX_DURATION_LENGTH = 1024;
const UNITS = new Map([
    ['ns', 1n],
    ['us', MICROSECOND],
    ['µs', MICROSECOND],
    ['μs', MICROSECOND],
    ['ms', MILLISECOND],
    ['s', SECOND],
    ['m', MINUTE],
    ['h', HOUR],
]);
/** Go's `time.Duration`: nanoseconds in an int64, and so at most about 292 years. */
class Duration extends values_value/* SizedInteger */.G5 {
    constructor(nanoseconds) {
        super((0,values_value/* clampToInt64 */.A7)(nanoseconds), 'int64', 'time.Duration');
    }
    /** Reads `1h30m` or `-1.5s`. */
    static parse(text) {
        const unsigned = text.replace(/^[+-]/, '');
        if (unsigned === '0')
            return new Duration(0n);
        if (text.length > MAX_DURATION_LENGTH)
            return undefined;
        let total = 0n;
        let read = 0;
        for (const [part, whole = '', fraction = '', name = ''] of unsigned.matchAll(/(\d*)(?:\.(\d*))?([^\d.]+)/gy)) {
            const unit = UNITS.get(name);
            if (unit === undefined || whole + fraction === '')
                return undefined;
            total += (BigInt(whole + fraction) * unit) / 10n ** BigInt(fraction.length);
            read += part.length;
        }
        if (read === 0 || read < unsigned.length || total > values_value/* INT64_MAX */.vh)
            return undefined;
        return new Duration(text.startsWith('-') ? -total : total);
    }
    get magnitude() {
        return this.value < 0n ? -this.value : this.value;
    }
    /** Rounds to the nearest multiple of `unit`, and a half away from zero. */
    round(unit) {
        if (unit <= 0n)
            return this;
        const magnitude = ((2n * this.magnitude + unit) / (2n * unit)) * unit;
        return new Duration(this.value < 0n ? -magnitude : magnitude);
    }
    toString() {
        const { magnitude } = this;
        const sign = this.value < 0n ? '-' : '';
        if (magnitude === 0n)
            return '0s';
        if (magnitude < MICROSECOND)
            return `${sign}${magnitude}ns`;
        if (magnitude < MILLISECOND)
            return `${sign}${decimal(magnitude, MICROSECOND)}µs`;
        if (magnitude < SECOND)
            return `${sign}${decimal(magnitude, MILLISECOND)}ms`;
        const hours = magnitude < HOUR ? '' : `${magnitude / HOUR}h`;
        const minutes = magnitude < MINUTE ? '' : `${(magnitude % HOUR) / MINUTE}m`;
        return `${sign}${hours}${minutes}${decimal(magnitude % MINUTE, SECOND)}s`;
    }
    members() {
        const { value } = this;
        const fractional = (unit) => (0,calls/* field */.ZZ)(() => Number(value / unit) + Number(value % unit) / Number(unit));
        const whole = (unit) => (0,calls/* field */.ZZ)(() => new values_value/* SizedInteger */.G5(value / unit));
        return {
            Hours: fractional(HOUR),
            Minutes: fractional(MINUTE),
            Seconds: fractional(SECOND),
            Milliseconds: whole(MILLISECOND),
            Microseconds: whole(MICROSECOND),
            Nanoseconds: whole(1n),
            Abs: (0,calls/* field */.ZZ)(() => new Duration(this.magnitude)),
            Round: (0,calls/* method */.EJ)(['int64'], (unit) => this.round(unit)),
            Truncate: (0,calls/* method */.EJ)(['int64'], (unit) => (unit > 0n ? new Duration(value - (value % unit)) : this)),
            String: (0,calls/* field */.ZZ)(() => this.toString()),
        };
    }
}
function decimal(magnitude, unit) {
    const fraction = String(unit + (magnitude % unit)).slice(1);
    return `${magnitude / unit}${`.${fraction}`.replace(/\.?0*$/, '')}`;
}

;// CONCATENATED MODULE: ./src/templates/values/time/calendar.ts
const SECONDS_PER_DAY = 86_400;
const DAYS_PER_400_YEARS = 146_097;
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
function modulo(number, divisor) {
    return ((number % divisor) + divisor) % divisor;
}
// `Date` covers too few years and misreads the first hundred. The calendar repeats every 400, so it is given one cycle.
/** Days since 1970. A month or a day out of range carries over. */
function daysOf(year, month, day) {
    const fullYear = year + Math.floor((month - 1) / 12);
    const inCycle = Date.UTC(2000 + modulo(fullYear, 400), modulo(month - 1, 12)) / 1000 / SECONDS_PER_DAY;
    return inCycle + Math.floor((fullYear - 2000) / 400) * DAYS_PER_400_YEARS + day - 1;
}
function daysInMonth(year, month) {
    return daysOf(year, month + 1, 1) - daysOf(year, month, 1);
}
function civilOf(wallSeconds) {
    const cycle = DAYS_PER_400_YEARS * SECONDS_PER_DAY;
    const date = new Date(modulo(wallSeconds, cycle) * 1000);
    const [yearInCycle, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    return {
        year: yearInCycle + Math.floor(wallSeconds / cycle) * 400,
        month,
        day,
        yearDay: daysOf(yearInCycle, month, day) - daysOf(yearInCycle, 1, 0),
        weekday: date.getUTCDay(),
        hour: date.getUTCHours(),
        minute: date.getUTCMinutes(),
        second: date.getUTCSeconds(),
    };
}
function padNumber(number, width) {
    return (number < 0 ? '-' : '') + String(Math.abs(number)).padStart(width, '0');
}

// EXTERNAL MODULE: ./src/templates/values/budget.ts
var values_budget = __webpack_require__(6109);
;// CONCATENATED MODULE: ./src/templates/values/time/layout.ts


/** The parts of Go's reference time, `Mon Jan 2 15:04:05 MST 2006`. All else in a layout stands for itself. */
const LAYOUT_PART = /January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|2006|002|0[1-6]|15|__2|_2(?!006)|[1-5]|PM|pm|[-Z]07(?::00:00|0000|:00|00)?|[.,](?:0+|9+)(?!\d)/g;
const hour12 = ({ hour }) => hour % 12 || 12;
const PARTS = {
    January: ({ month }) => MONTHS[month - 1] ?? '',
    Jan: ({ month }) => MONTHS[month - 1]?.slice(0, 3) ?? '',
    Monday: ({ weekday }) => WEEKDAYS[weekday] ?? '',
    Mon: ({ weekday }) => WEEKDAYS[weekday]?.slice(0, 3) ?? '',
    MST: ({ abbreviation, offset }) => abbreviation || formatOffset('-0700', offset),
    '2006': ({ year }) => padNumber(year, 4),
    '06': ({ year }) => padNumber(Math.max(year, 0) % 100, 2),
    '01': ({ month }) => padNumber(month, 2),
    '1': ({ month }) => String(month),
    '02': ({ day }) => padNumber(day, 2),
    _2: ({ day }) => String(day).padStart(2),
    '2': ({ day }) => String(day),
    '002': ({ yearDay }) => padNumber(yearDay, 3),
    __2: ({ yearDay }) => String(yearDay).padStart(3),
    '15': ({ hour }) => padNumber(hour, 2),
    '03': (reading) => padNumber(hour12(reading), 2),
    '3': (reading) => String(hour12(reading)),
    '04': ({ minute }) => padNumber(minute, 2),
    '4': ({ minute }) => String(minute),
    '05': ({ second }) => padNumber(second, 2),
    '5': ({ second }) => String(second),
    PM: ({ hour }) => (hour < 12 ? 'AM' : 'PM'),
    pm: ({ hour }) => (hour < 12 ? 'am' : 'pm'),
};
function formatLayout(layout, reading, budget) {
    return (0,values_budget/* replaceMatches */.QX)(layout, LAYOUT_PART, budget, ([part]) => {
        if (/^[.,]/.test(part))
            return formatFraction(part, reading.nanosecond);
        return PARTS[part]?.(reading) ?? formatOffset(part, reading.offset);
    });
}
function formatFraction(part, nanosecond) {
    const fraction = part.charAt(0) + padNumber(nanosecond, 9).slice(0, part.length - 1);
    return part.endsWith('9') ? fraction.replace(/[.,]?0*$/, '') : fraction;
}
function formatOffset(part, offset) {
    if (offset === 0 && part.startsWith('Z'))
        return 'Z';
    const size = Math.abs(offset);
    const fields = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60].map((field) => padNumber(field, 2));
    return (offset < 0 ? '-' : '+') + part.slice(1).replace(/\d\d/g, () => fields.shift() ?? '');
}

;// CONCATENATED MODULE: ./src/templates/values/time/zone.ts


class Zone extends values_value/* GoValue */.Cs {
    name;
    periodAt;
    periods;
    type = '*time.Location';
    kind = 'ptr';
    constructor(name, periodAt, 
    /** The periods that the zone has had, as far as they are known. Parsing looks up abbreviations in them. */
    periods = []) {
        super();
        this.name = name;
        this.periodAt = periodAt;
        this.periods = periods;
    }
    static fixed(abbreviation, offset) {
        return new Zone(abbreviation, () => ({ offset, abbreviation, daylightSaving: false }));
    }
    /** When the zone's clocks show `wallSeconds`. Where they skip or repeat an hour, one of the two candidates. */
    instantOf(wallSeconds) {
        return wallSeconds - this.periodAt(wallSeconds - this.periodAt(wallSeconds).offset).offset;
    }
    toString() {
        return this.name;
    }
    toData() {
        return new Map();
    }
    members() {
        return { String: (0,calls/* field */.ZZ)(() => this.name) };
    }
}
const UTC = Zone.fixed('UTC', 0);

;// CONCATENATED MODULE: ./src/templates/values/time/time.ts







/** Go's zero time, the first moment of the year 1, in nanoseconds since 1970. */
const ZERO_TIME = -62135596800n * SECOND;
/** A month or a weekday: an integer that prints as its name. */
class NamedInteger extends values_value/* SizedInteger */.G5 {
    name;
    constructor(type, number, name = '') {
        super(BigInt(number), 'int', type);
        this.name = name;
    }
    toString() {
        return this.name;
    }
    members() {
        return { String: (0,calls/* field */.ZZ)(() => this.name) };
    }
}
class Time extends values_value/* GoValue */.Cs {
    instant;
    zone;
    local;
    type = 'time.Time';
    kind = 'struct';
    /** `instant` is in nanoseconds since 1970. `local` is the zone that the method `Local` gives. */
    constructor(instant, zone, local = zone) {
        super();
        this.instant = instant;
        this.zone = zone;
        this.local = local;
    }
    get unixSeconds() {
        return floorTo(this.instant, SECOND) / SECOND;
    }
    add(nanoseconds) {
        return new Time(this.instant + nanoseconds, this.zone, this.local);
    }
    in(zone) {
        return new Time(this.instant, zone, this.local);
    }
    format(layout, budget) {
        return formatLayout(layout, this.read(), budget);
    }
    toString() {
        return this.format('2006-01-02 15:04:05.999999999 -0700 MST', new values_budget/* Budget */.__());
    }
    toData() {
        return this.format('2006-01-02T15:04:05.999999999Z07:00', new values_budget/* Budget */.__());
    }
    members() {
        const { instant } = this;
        const reading = this.read();
        const number = (value) => (0,calls/* field */.ZZ)(() => BigInt(value));
        const since1970 = (unit) => (0,calls/* field */.ZZ)(() => new values_value/* SizedInteger */.G5(BigInt.asIntN(64, floorTo(instant, unit) / unit)));
        const difference = (result) => (0,calls/* method */.EJ)(['any'], (other) => result(instant - timeArgument(other, 0).instant));
        const excess = (unit) => (unit > 0n ? instant - ZERO_TIME - floorTo(instant - ZERO_TIME, unit) : 0n);
        return {
            Year: number(reading.year),
            Month: (0,calls/* field */.ZZ)(() => new NamedInteger('time.Month', reading.month, MONTHS[reading.month - 1])),
            Day: number(reading.day),
            YearDay: number(reading.yearDay),
            Weekday: (0,calls/* field */.ZZ)(() => new NamedInteger('time.Weekday', reading.weekday, WEEKDAYS[reading.weekday])),
            Hour: number(reading.hour),
            Minute: number(reading.minute),
            Second: number(reading.second),
            Nanosecond: number(reading.nanosecond),
            Unix: since1970(SECOND),
            UnixMilli: since1970(1000000n),
            UnixMicro: since1970(1000n),
            UnixNano: since1970(1n),
            IsZero: (0,calls/* field */.ZZ)(() => instant === ZERO_TIME),
            IsDST: (0,calls/* field */.ZZ)(() => reading.daylightSaving),
            Format: (0,calls/* method */.EJ)(['string'], (layout, budget) => this.format(layout, budget)),
            String: (0,calls/* field */.ZZ)(() => this.toString()),
            Location: (0,calls/* field */.ZZ)(() => this.zone),
            UTC: (0,calls/* field */.ZZ)(() => this.in(UTC)),
            Local: (0,calls/* field */.ZZ)(() => this.in(this.local)),
            In: (0,calls/* method */.EJ)(['any'], (zone) => {
                if (!(zone instanceof Zone))
                    throw (0,calls/* wrongArgument */.vD)(0, 'the Location of a time', zone, 'Try "dateInZone".');
                return this.in(zone);
            }),
            Add: (0,calls/* method */.EJ)(['int64'], (nanoseconds) => this.add(nanoseconds)),
            AddDate: (0,calls/* method */.EJ)(['int', 'int', 'int'], (years, months, days) => this.addDate(years, months, days)),
            Truncate: (0,calls/* method */.EJ)(['int64'], (unit) => this.add(-excess(unit))),
            Round: (0,calls/* method */.EJ)(['int64'], (unit) => this.add((unit > 0n && 2n * excess(unit) >= unit ? unit : 0n) - excess(unit))),
            Sub: difference((nanoseconds) => new Duration(nanoseconds)),
            After: difference((nanoseconds) => nanoseconds > 0n),
            Before: difference((nanoseconds) => nanoseconds < 0n),
            Equal: difference((nanoseconds) => nanoseconds === 0n),
            Compare: difference((nanoseconds) => BigInt(Math.sign(Number(nanoseconds)))),
        };
    }
    read() {
        const seconds = Number(this.unixSeconds);
        const period = this.zone.periodAt(seconds);
        const nanosecond = Number(this.instant - this.unixSeconds * SECOND);
        return Object.assign({ nanosecond }, civilOf(seconds + period.offset), period);
    }
    addDate(years, months, days) {
        const { year, month, day, hour, minute, second } = this.read();
        const wall = daysOf(year + years, month + months, day + days) * SECONDS_PER_DAY + hour * 3600 + minute * 60 + second;
        return this.add((BigInt(this.zone.instantOf(wall)) - this.unixSeconds) * SECOND);
    }
}
function timeArgument(value, index) {
    if (value instanceof Time)
        return value;
    throw (0,calls/* wrongArgument */.vD)(index, 'a time', value, 'Make one with "now" or "toDate".');
}
function floorTo(number, unit) {
    return number - (((number % unit) + unit) % unit);
}

;// CONCATENATED MODULE: ./src/templates/values/time/parse.ts





/** For each numeric part of a layout: what it sets, how it is spelt, and its least and greatest value. */
const NUMBERS = {
    '2006': ['year', /^\d{4}/, 0, 9999],
    '01': ['month', /^\d\d/, 1, 12],
    '1': ['month', /^\d\d?/, 1, 12],
    '02': ['day', /^\d\d/, 1, 31],
    _2: ['day', /^ ?\d\d?/, 1, 31],
    '2': ['day', /^\d\d?/, 1, 31],
    '002': ['yearDay', /^\d{3}/, 1, 366],
    __2: ['yearDay', /^ {0,2}\d{1,3}/, 1, 366],
    '15': ['hour', /^\d\d?/, 0, 23],
    '03': ['hour', /^\d\d/, 0, 12],
    '3': ['hour', /^\d\d?/, 0, 12],
    '04': ['minute', /^\d\d/, 0, 59],
    '4': ['minute', /^\d\d?/, 0, 59],
    '05': ['second', /^\d\d/, 0, 59],
    '5': ['second', /^\d\d?/, 0, 59],
};
/** `CET`, `AEST`, `GMT+2`, `-03` */
const ABBREVIATION = /^(?:ChST|MeST|GMT(?:[+-]\d+)?|[+-]\d+|(?:WITA|[A-Z]{3,4}T|[A-Z]{3})(?![A-Z]))/;
/** Reads `text` by a Go layout. A time that names no zone is in `local`. */
function parseTime(layout, text, local) {
    const reader = new TimeReader(text);
    const parts = [...layout.matchAll(new RegExp(LAYOUT_PART))];
    let position = 0;
    for (const [index, { 0: part, index: start }] of parts.entries()) {
        if (!reader.skip(layout.slice(position, start)) || !reader.read(part))
            return undefined;
        // Seconds may have a fraction that the layout does not mention.
        if (/^0?5$/.test(part) && !/^[.,]/.test(parts[index + 1]?.[0] ?? ''))
            reader.read('.9');
        position = start + part.length;
    }
    return reader.skip(layout.slice(position)) && reader.rest === '' ? timeOf(reader.fields, local) : undefined;
}
class TimeReader {
    rest;
    fields = {};
    constructor(rest) {
        this.rest = rest;
    }
    /** Passes literal text, in which a run of spaces stands for any run. */
    skip(literal) {
        return (literal.match(/ +|[^ ]+/g) ?? []).every((piece) => {
            if (piece.startsWith(' '))
                return this.take(/^(?: +|$)/) !== undefined;
            const found = this.rest.startsWith(piece);
            this.rest = this.rest.slice(piece.length);
            return found;
        });
    }
    read(part) {
        const { fields } = this;
        const numeric = NUMBERS[part];
        if (numeric !== undefined) {
            const [name, spelling, least, greatest] = numeric;
            const number = (fields[name] = Number(this.take(spelling)));
            return number >= least && number <= greatest;
        }
        if (part === '06') {
            const year = Number(this.take(/^\d\d/));
            fields.year = year + (year >= 69 ? 1900 : 2000);
            return year >= 0;
        }
        if (part.startsWith('Jan'))
            return (fields.month = this.takeName(MONTHS, part) + 1) > 0;
        if (part.startsWith('Mon'))
            return this.takeName(WEEKDAYS, part) >= 0;
        if (part === 'PM' || part === 'pm') {
            const half = this.take(part === 'PM' ? /^[AP]M/ : /^[ap]m/);
            fields.afternoon = half === part;
            return half !== undefined;
        }
        if (part === 'MST')
            return this.readAbbreviation();
        return /^[.,]/.test(part) ? this.readFraction(part) : this.readOffset(part);
    }
    readAbbreviation() {
        if (this.take(/^UTC/) !== undefined)
            return (this.fields.utc = true);
        const abbreviation = (this.fields.abbreviation = this.take(ABBREVIATION));
        return abbreviation !== undefined && Number(abbreviation.replace(/\D/g, '')) < 24;
    }
    readFraction(part) {
        const optional = part.endsWith('9');
        const fraction = this.take(optional ? /^[.,]\d+/ : new RegExp(`^[.,]\\d{${part.length - 1}}`));
        if (fraction !== undefined)
            this.fields.nanosecond = Number(fraction.slice(1, 10).padEnd(9, '0'));
        return optional || fraction !== undefined;
    }
    readOffset(part) {
        if (part.startsWith('Z') && this.take(/^Z/) !== undefined)
            return (this.fields.utc = true);
        const text = this.take(new RegExp(`^[+-]${part.slice(1).replace(/\d/g, '\\d')}`));
        if (text === undefined)
            return false;
        const [hours = 0, minutes = 0, seconds = 0] = (text.match(/\d\d/g) ?? []).map(Number);
        this.fields.offset = (text.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
        return hours <= 24 && minutes <= 60 && seconds <= 60;
    }
    /** The index of the name that comes next, in full or in three letters as `part` has it, or -1. */
    takeName(names, part) {
        const spellings = names.map((name) => (part.length === 3 ? name.slice(0, 3) : name).toLowerCase());
        const found = this.take(new RegExp(`^(?:${spellings.join('|')})`, 'i'));
        return spellings.indexOf(found?.toLowerCase() ?? '');
    }
    take(pattern) {
        const found = pattern.exec(this.rest)?.[0];
        this.rest = this.rest.slice(found?.length);
        return found;
    }
}
function timeOf(fields, local) {
    const { hour = 0, minute = 0, second = 0, nanosecond = 0, afternoon } = fields;
    const days = dayOf(fields);
    if (days === undefined)
        return undefined;
    const hour24 = afternoon === true && hour < 12 ? hour + 12 : afternoon === false && hour === 12 ? 0 : hour;
    const [seconds, zone] = place(days * SECONDS_PER_DAY + hour24 * 3600 + minute * 60 + second, fields, local);
    return new Time(BigInt(seconds) * SECOND + BigInt(nanosecond), zone, local);
}
function dayOf({ year = 0, month, day, yearDay }) {
    if (yearDay === undefined) {
        return (day ?? 1) <= daysInMonth(year, month ?? 1) ? daysOf(year, month ?? 1, day ?? 1) : undefined;
    }
    const days = daysOf(year, 1, yearDay);
    const date = civilOf(days * SECONDS_PER_DAY);
    return date.year === year && date.month === (month ?? date.month) && date.day === (day ?? date.day) ? days : undefined;
}
/** The instant and the zone. An offset or an abbreviation that the local zone uses means that zone. */
function place(wall, { utc, offset, abbreviation }, local) {
    if (utc === true)
        return [wall, UTC];
    if (offset !== undefined) {
        const period = local.periodAt(wall - offset);
        const isLocal = period.offset === offset && period.abbreviation === (abbreviation ?? period.abbreviation);
        return [wall - offset, isLocal ? local : Zone.fixed(abbreviation ?? '', offset)];
    }
    if (abbreviation === undefined)
        return [local.instantOf(wall), local];
    const periods = [local.periodAt(local.instantOf(wall)), ...local.periods];
    const known = periods.find((period) => period.abbreviation === abbreviation);
    if (known !== undefined)
        return [wall - known.offset, local];
    return [wall, Zone.fixed(abbreviation, abbreviation.startsWith('GMT') ? Number(abbreviation.slice(3)) * 3600 : 0)];
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./src/templates/values/time/zones.ts



const DATABASES = ['/usr/share/zoneinfo', '/usr/share/lib/zoneinfo', '/usr/lib/locale/TZ', '/etc/zoneinfo'];
/** `Europe/Oslo`. It allows no dots, so that a name cannot lead out of the database's folder. */
const ZONE_NAME = /^[\w+-]{1,40}(\/[\w+-]{1,40}){0,3}$/;
const LAST_DATE_SECONDS = 8.64e12;
/** A zone by its IANA name. The system's database comes first, as only it has Go's abbreviations. */
function findZone(name, databases = DATABASES) {
    if (name === '' || name === 'UTC')
        return UTC;
    if (!ZONE_NAME.test(name))
        return undefined;
    for (const folder of databases) {
        const zone = zoneInFile(name, `${folder}/${name}`);
        if (zone !== undefined)
            return zone;
    }
    return builtInZone(name);
}
/** The zone that the variable `TZ` names, or else the system's. */
function localZone(variable) {
    if (variable !== undefined)
        return findZone(variable.replace(/^:/, '')) ?? UTC;
    const zone = zoneInFile('Local', '/etc/localtime') ?? builtInZone(Intl.DateTimeFormat().resolvedOptions().timeZone);
    return new Zone('Local', (zone ?? UTC).periodAt, zone?.periods);
}
function zoneInFile(name, path) {
    try {
        return readZoneFile(name, (0,external_node_fs_.readFileSync)(path));
    }
    catch {
        // The file is absent, a folder or cut short. The next database may have the zone.
        return undefined;
    }
}
/** A zone from Node's own data, for Windows and small containers. Its abbreviations are offsets, such as `+01`. */
function builtInZone(name) {
    let format;
    try {
        format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
    }
    catch (error) {
        if (error instanceof RangeError)
            return undefined;
        throw error;
    }
    const clockAt = (seconds) => {
        const date = Math.max(-LAST_DATE_SECONDS, Math.min(LAST_DATE_SECONDS, seconds)) * 1000;
        return /GMT([+-][\d:]+)/.exec(format.format(date))?.[1] ?? '+00:00';
    };
    const halfYear = 183 * 86_400;
    return new Zone(name, (seconds) => {
        const clock = clockAt(seconds);
        const offset = secondsOf(clock);
        const daylightSaving = offset > secondsOf(clockAt(seconds + halfYear));
        return { offset, abbreviation: clock.replace(/:00$/, '').replaceAll(':', ''), daylightSaving };
    });
}
const HEADER_BYTES = 44;
const PERIOD_BYTES = 6;
/** Reads a file of the time zone database: TZif, version 2 or later (RFC 8536). */
function readZoneFile(zoneName, file) {
    if (!/^TZif[2-9]/.test(file.toString('latin1', 0, 5)))
        return undefined;
    // The first block has 32-bit times, for old readers.
    const block = layoutOf(file, layoutOf(file, 0, 4).end, 8);
    const period = (index) => {
        const at = block.periods + index * PERIOD_BYTES;
        const name = block.names + file.readUInt8(at + 5);
        const abbreviation = file.toString('latin1', name, file.indexOf(0, name));
        return { offset: file.readInt32BE(at), daylightSaving: file.readUInt8(at + 4) !== 0, abbreviation };
    };
    const changes = Array.from({ length: block.changeCount }, (_, index) => ({
        at: Number(file.readBigInt64BE(block.times + index * 8)),
        period: period(file.readUInt8(block.indexes + index)),
    }));
    const afterwards = readRule(file.toString('latin1', block.end).trim());
    const periodAt = (seconds) => {
        if (afterwards !== undefined && seconds >= (changes.at(-1)?.at ?? -Infinity))
            return afterwards(seconds);
        return changes.findLast(({ at }) => at <= seconds)?.period ?? period(0);
    };
    return new Zone(zoneName, periodAt, [period(0), ...changes.map((change) => change.period)]);
}
function layoutOf(file, start, timeBytes) {
    const count = (index) => file.readUInt32BE(start + 20 + index * 4);
    const times = start + HEADER_BYTES;
    const indexes = times + count(3) * timeBytes;
    const periods = indexes + count(3);
    const names = periods + count(4) * PERIOD_BYTES;
    const end = names + count(5) + count(2) * (timeBytes + 4) + count(1) + count(0);
    return { changeCount: count(3), times, indexes, periods, names, end };
}
const NAME = '(<[^>]+>|[A-Za-z]+)';
const CLOCK = '([+-]?[\\d:]+)';
const CHANGE = `M([\\d.]+)(?:/${CLOCK})?`;
const RULE = new RegExp(`^${NAME}${CLOCK}(?:${NAME}${CLOCK}?,${CHANGE},${CHANGE})?$`);
/** The rule for the years after the last listed change: `CET-1CEST,M3.5.0,M10.5.0/3`. */
function readRule(text) {
    const match = RULE.exec(text);
    if (match === null)
        return undefined;
    const [, name = '', west = '', summerName, summerWest, from = '', fromClock = '2', to = '', toClock = '2'] = match;
    const period = (abbreviation, offset, daylightSaving) => ({
        abbreviation: abbreviation.replace(/[<>]/g, ''),
        offset,
        daylightSaving,
    });
    const standard = period(name, 0 - secondsOf(west), false);
    if (summerName === undefined)
        return () => standard;
    const summer = period(summerName, summerWest ? 0 - secondsOf(summerWest) : standard.offset + 3600, true);
    return (seconds) => {
        const { year } = civilOf(seconds);
        const start = zones_dayOf(year, from) * SECONDS_PER_DAY + secondsOf(fromClock) - standard.offset;
        const end = zones_dayOf(year, to) * SECONDS_PER_DAY + secondsOf(toClock) - summer.offset;
        const inSummer = start < end ? seconds >= start && seconds < end : seconds >= start || seconds < end;
        return inSummer ? summer : standard;
    };
}
/** Reads `-3`, `5:30` or `+00:53:28`. */
function secondsOf(clock) {
    const [hours = 0, minutes = 0, seconds = 0] = clock.split(':').map((part) => Math.abs(Number(part)));
    return (clock.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}
/** `3.5.0` is the last Sunday of March. */
function zones_dayOf(year, rule) {
    const [month = 1, week = 1, weekday = 0] = rule.split('.').map(Number);
    const first = daysOf(year, month, 1);
    const day = modulo(weekday - civilOf(first * SECONDS_PER_DAY).weekday, 7) + (week - 1) * 7;
    return first + (day < daysInMonth(year, month) ? day : day - 7);
}

// EXTERNAL MODULE: ./src/templates/functions/conversions.ts
var conversions = __webpack_require__(5476);
// EXTERNAL MODULE: ./src/templates/functions/define.ts
var functions_define = __webpack_require__(6926);
;// CONCATENATED MODULE: ./src/templates/functions/dates.ts









const HTML_DATE = '2006-01-02';
const DURATION_HINT = 'A duration looks like "1h30m" or "-90s". Its largest unit is the hour.';
const LAYOUT_HINT = 'A layout shows how the time "2006-01-02 15:04:05 -0700" would be written.';
const STEPS_PER_ZONE = 2000;
const STEPS_PER_TIME = 10;
const ROUND_UNITS = [
    ['y', 365n * 24n * HOUR],
    ['mo', 30n * 24n * HOUR],
    ['d', 24n * HOUR],
    ['h', HOUR],
    ['m', MINUTE],
    ['s', SECOND],
];
const warn = (context, fault, outcome, hint) => context.warn(`${outcome}, because ${fault}`, hint);
const fail = (_context, fault, _outcome, hint) => {
    throw new calls/* CallError */.RA(fault, { hint });
};
const dateInZone = (0,functions_define/* deriving */.fn)(['string', 'any', 'string'], format);
const dateModify = modifying(warn);
const mustDateModify = modifying(fail);
const functions = {
    now: (0,functions_define/* plain */.pj)([], now),
    date: (0,functions_define/* deriving */.fn)(['string', 'any'], (layout, date, context) => format(layout, date, 'Local', context)),
    dateInZone,
    date_in_zone: dateInZone,
    htmlDate: (0,functions_define/* deriving */.fn)(['any'], (date, context) => format(HTML_DATE, date, 'Local', context)),
    htmlDateInZone: (0,functions_define/* deriving */.fn)(['any', 'string'], (date, zone, context) => format(HTML_DATE, date, zone, context)),
    dateModify,
    date_modify: dateModify,
    mustDateModify,
    must_date_modify: mustDateModify,
    toDate: parsing(warn),
    mustToDate: parsing(fail),
    unixEpoch: (0,functions_define/* deriving */.fn)(['any'], (time) => String(timeArgument(time, 0).unixSeconds)),
    ago: (0,functions_define/* deriving */.fn)(['any'], (date, context) => since(dates_timeOf(date, context), context).round(SECOND).toString()),
    duration: (0,functions_define/* deriving */.fn)(['any'], (value, context) => {
        const seconds = typeof value === 'string' ? (0,conversions/* parseDecimalInteger */.pd)(value) : (0,values_value/* integerOf */.cP)(value);
        if (seconds === undefined)
            warn(context, 'this is not a whole number', 'The duration is 0s', 'Give it in seconds.');
        return new Duration((seconds ?? 0n) * SECOND).toString();
    }),
    durationRound: (0,functions_define/* deriving */.fn)(['any'], (value, context) => {
        const duration = durationOf(value, context);
        if (duration === undefined)
            warn(context, 'this is not a duration', 'The duration is 0s', DURATION_HINT);
        const magnitude = duration?.magnitude ?? 0n;
        const [name, unit] = ROUND_UNITS.find(([, length]) => magnitude > length) ?? [];
        return unit === undefined ? '0s' : `${magnitude / unit}${name}`;
    }),
};
const cachedZone = (0,functions_define/* cachePerRun */.P3)();
function zoneNamed(name, context) {
    const { budget, env } = context;
    budget.step(STEPS_PER_TIME);
    const zone = cachedZone(name, budget, () => {
        budget.step(STEPS_PER_ZONE);
        return name === 'Local' ? localZone(env.TZ) : findZone(name);
    });
    if (zone === undefined)
        warn(context, 'the time zone is unknown', 'UTC is used', 'Use a name like "Europe/Oslo".');
    return zone ?? UTC;
}
function now(context) {
    return new Time(BigInt(Date.now()) * 1000000n, zoneNamed('Local', context));
}
function since(time, context) {
    return new Duration(now(context).instant - time.instant);
}
/** Reads a time, or seconds since 1970. Anything else gives the current time, as in Sprig. */
function dates_timeOf(value, context) {
    if (value instanceof Time)
        return value;
    const seconds = (0,values_value/* integerOf */.cP)(value);
    if (seconds !== undefined)
        return new Time(seconds * SECOND, UTC);
    warn(context, `${(0,values_value/* describeType */.MF)(value)} is not a time`, 'The current time is used', 'Read text with "toDate" first.');
    return now(context);
}
function durationOf(value, context) {
    if (typeof value === 'string')
        return Duration.parse(value);
    if (value instanceof Time)
        return since(value, context);
    const nanoseconds = (0,values_value/* integerOf */.cP)(value);
    return nanoseconds === undefined ? undefined : new Duration(nanoseconds);
}
function format(layout, date, zone, context) {
    context.budget.scanText(layout.length);
    return dates_timeOf(date, context).in(zoneNamed(zone, context)).format(layout, context.budget);
}
function modifying(onBadInput) {
    return (0,functions_define/* deriving */.fn)(['string', 'any'], (change, date, context) => {
        context.budget.step(STEPS_PER_TIME + change.length);
        const time = timeArgument(date, 1);
        const duration = Duration.parse(change);
        if (duration === undefined)
            onBadInput(context, 'argument 1 is not a duration', 'The time is unchanged', DURATION_HINT);
        return time.add(duration?.value ?? 0n);
    });
}
function parsing(onBadInput) {
    return (0,functions_define/* deriving */.fn)(['string', 'string'], (layout, text, context) => {
        context.budget.step(layout.length * 4);
        const local = zoneNamed('Local', context);
        const time = parseTime(layout, text, local);
        if (time === undefined)
            onBadInput(context, 'the text does not fit the layout', 'The date is in the year 1', LAYOUT_HINT);
        return time ?? new Time(ZERO_TIME, UTC, local);
    });
}


/***/ })

};
