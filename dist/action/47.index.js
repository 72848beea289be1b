export const id = 47;
export const ids = [47];
export const modules = {

/***/ 47:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  syncComment: () => (/* binding */ syncComment)
});

// EXTERNAL MODULE: ./src/report/states.ts
var states = __webpack_require__(49014);
// EXTERNAL MODULE: ./src/report/summary.ts
var summary = __webpack_require__(57994);
// EXTERNAL MODULE: ./src/report/markdown.ts + 8 modules
var markdown = __webpack_require__(14734);
// EXTERNAL MODULE: ./src/report/markdown/budget.ts
var budget = __webpack_require__(14821);
// EXTERNAL MODULE: ./src/report/markdown/escape.ts
var markdown_escape = __webpack_require__(19587);
;// CONCATENATED MODULE: ./src/github/marker.ts
const PREFIX = '<!-- kontemplate-action v1 ';
const MARKER = new RegExp(`^${PREFIX}([^\\n>]*) -->`);
function formatMarker({ step, context, run, head, holds }) {
    const fields = Object.entries({ step, context, run, head, holds }).filter(([, value]) => value !== undefined);
    return `${PREFIX}${fields.map(([name, value]) => `${name}=${encodeURIComponent(String(value))}`).join(' ')} -->`;
}
/** A marker further down is a quotation, and one of another version is not ours to read. */
function readMarker(body) {
    const fields = new URLSearchParams(MARKER.exec(body)?.[1]?.replaceAll(' ', '&'));
    const [step, context, run, head, holds] = ['step', 'context', 'run', 'head', 'holds'].map((name) => fields.get(name) ?? undefined);
    if (step === undefined || (holds !== 'review' && holds !== 'outcome' && holds !== 'merged'))
        return undefined;
    return { step, context, run: Number(run) || 0, head, holds };
}

;// CONCATENATED MODULE: ./src/github/body.ts






/** GitHub counts characters, in a unit that it does not name. Bytes are never fewer. */
const MAX_BYTES = 65_536;
/** A review leaves this much for the outcome that the merge adds. */
const OUTCOME_BYTES = 8_000;
// Reports cannot hold this line: see `withoutMarkers`.
const REVIEW_START = '\n<!-- kontemplate-action review -->\n';
/** The title of a review: `### 🟡 1 to create, 2 to update · `, where a label may follow. */
const REVIEWED_COUNTS = /^### \S+ (?:Dry run of \w+: )?([^·\n]*?)(?: · |$)/m;
const REVIEW_TITLE = '\n---\n\n**As reviewed:**\n';
/** The comment's text. A review replaces all that stood there; an outcome goes above the review that it follows. */
function commentBody({ report, event, label }, marker, earlier) {
    const review = marker.holds === 'review' || earlier === undefined ? undefined : reviewIn(earlier, marker);
    const start = `${formatMarker(marker)}\n`;
    const commit = event.pushed?.commit ?? event.head;
    const source = [commit && `Commit ${(0,markdown_escape/* code */.aY)(commit.slice(0, 7))}`, event.runUrl && (0,markdown_escape/* link */.nf)('Workflow run', event.runUrl)];
    const footer = source.some(Boolean) ? `\n<sub>${source.filter(Boolean).join(' · ')}</sub>\n` : '';
    const end = footer + (review === undefined ? '' : REVIEW_TITLE + REVIEW_START + review);
    const maxBytes = MAX_BYTES - (marker.holds === 'review' ? OUTCOME_BYTES : 0) - (0,budget/* bytesOf */.$$)(start + end);
    const omit = review === undefined ? undefined : repetitionsOf(review, report);
    const settings = { maxBytes, label, omit, fileUrl: event.fileUrl, fullReportUrl: event.runUrl };
    return start + (0,markdown/* markdownReport */.q)(report, settings) + end;
}
/** A deploy that did just what was reviewed needs no table of its own: same digest, same counts, same objects. */
function repetitionsOf(review, report) {
    const digest = report.digest !== undefined && review.includes((0,markdown_escape/* code */.aY)(report.digest));
    const planned = report.changes.map((change) => ({ ...change, result: undefined }));
    const counts = (0,states/* tally */.N4)(planned, { ...report, command: 'diff' });
    const [, reviewedCounts] = REVIEWED_COUNTS.exec(review) ?? [];
    const isReviewed = ({ action, id, notes = [], isReplaced }) => notes.every((note) => review.includes(note)) &&
        (action === 'unchanged' || isReplaced || review.includes(`${id.name}\``));
    return { digest, changes: digest && !(0,summary/* hasFailed */.WN)(report) && reviewedCounts === counts && planned.every(isReviewed) };
}
function reviewIn({ body, marker }, next) {
    const outdated = next.holds === 'outcome' && next.head !== undefined && (marker.head ?? next.head) !== next.head;
    // An edit in the browser turns the line ends into CRLF.
    const text = body.replaceAll('\r\n', '\n');
    const separator = marker.holds === 'review' ? '\n' : REVIEW_START;
    const index = text.indexOf(separator);
    const review = text.slice(index + separator.length);
    return outdated || index < 0 || (0,budget/* bytesOf */.$$)(review) > MAX_BYTES - OUTCOME_BYTES ? undefined : review;
}

// EXTERNAL MODULE: ./src/github/key.ts
var key = __webpack_require__(9040);
;// CONCATENATED MODULE: ./src/github/comment.ts





/**
 * Brings this step's comment up to date and gives its URL. It looks before it writes, so it is safe to repeat as a
 * whole: a comment that was stored although its request failed is found, not posted again.
 */
async function syncComment(api, task) {
    const { report, event, warn } = task;
    const pullRequest = await findPullRequest(api, event);
    if (pullRequest === undefined)
        return undefined;
    const marker = markerFor(task);
    const earlier = await findEarlier(api, pullRequest, marker, report);
    if (earlier.length === 0 && !isNews(report))
        return undefined;
    const currentHead = event.head === undefined ? undefined : await api.currentHead(pullRequest);
    // With no comment, a newer commit's run may have found no changes. What a run has applied is news all the same.
    const overtaken = earlier.length === 0
        ? marker.holds === 'review' && (currentHead ?? marker.head) !== marker.head
        : earlier.some((comment) => isNewer(comment.marker, marker, currentHead));
    if (overtaken) {
        warn({ message: `Pull request #${pullRequest} has moved on since this run's commit, so this run did not comment` });
        return earlier[0]?.url;
    }
    if (earlier.length === 0)
        return (await api.create(pullRequest, commentBody(task, marker))).url;
    for (const comment of earlier) {
        const body = commentBody(task, { ...marker, context: marker.context ?? comment.marker.context }, comment);
        if (body.trimEnd() !== comment.body.trimEnd())
            await api.update(comment.id, body);
    }
    return earlier[0]?.url;
}
async function findPullRequest(api, event) {
    if (event.pullRequest !== undefined)
        return event.pullRequest;
    if (event.pushed !== undefined)
        return api.mergedBy(event.pushed);
    return event.headLabel === undefined ? undefined : api.openFrom(event.headLabel, event.head);
}
function markerFor({ report, event, commentKey }) {
    const unread = report.context === undefined && report.comparedWith === undefined && (0,summary/* hasFailed */.WN)(report);
    return {
        step: (0,key/* stepKey */.Ug)(report, commentKey),
        context: unread ? undefined : (0,key/* contextKey */.hx)(report),
        run: event.runId,
        head: event.head,
        holds: !(0,states/* writes */.D3)(report) ? 'review' : event.merged ? 'merged' : 'outcome',
    };
}
/** Our comments that this run replaces: one, unless two runs once posted at the same moment or the context is lost. */
async function findEarlier(api, pullRequest, { step, context }, report) {
    const marked = (await api.comments(pullRequest)).flatMap((comment) => {
        const marker = readMarker(comment.body);
        return marker?.step === step ? [{ ...comment, marker }] : [];
    });
    if (marked.length === 0)
        return [];
    const login = await api.login();
    const ours = marked.filter(({ author }) => author === login);
    const exact = ours.filter(({ marker }) => marker.context === (0,key/* contextKey */.hx)(report));
    if (exact.length > 0)
        return exact;
    // A run that cannot tell its context replaces every diff that may be its own, and a later run takes up its comment.
    return context === undefined ? ours : ours.filter(({ marker }) => marker.context === undefined);
}
function isNews(report) {
    return (0,summary/* hasChanges */.ik)(report) || (0,summary/* hasFailed */.WN)(report) || (0,summary/* countChanges */.xS)(report).unknown > 0 || report.skippedFor !== undefined;
}
function isNewer(theirs, ours, currentHead) {
    if (ours.holds === 'merged')
        return false;
    if (theirs.holds === 'merged')
        return true;
    if (ours.head !== undefined && (ours.head === theirs.head || ours.head === currentHead))
        return false;
    return (currentHead !== undefined && theirs.head === currentHead) || theirs.run > ours.run;
}


/***/ })

};
