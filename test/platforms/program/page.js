// Notes each violation of the page's content security policy, and prints them all when asked.
/* global document, Image */
const violations = [];

document.addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) => {
  if (blockedURI.endsWith("/forbidden.png")) console.info(JSON.stringify(violations));
  else violations.push(`${effectiveDirective} ${blockedURI}`);
});

// Violations are reported late but in order, so one made on purpose shows that all before it have come.
globalThis.flushViolations = () => void (new Image().src = "/forbidden.png");
