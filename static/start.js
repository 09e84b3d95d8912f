// Runs before the app, and replaces the loading line with a reason if the app cannot start.
// It keeps to old syntax, since the browsers that it must speak to are old.
(function () {
  /** @param {string} sentence */
  function explain(sentence) {
    // The app removes this line when it starts, and reports its own errors from then on.
    var line = document.getElementById("starting");
    if (!line || line.getAttribute("role") === "alert") return;
    line.setAttribute("role", "alert");
    line.textContent = sentence;
  }

  /** @param {unknown} cause */
  function explainFailure(cause) {
    explain(
      cause instanceof WebAssembly.CompileError
        ? "Ordinarium could not start: its download was damaged, or this browser is too old for it. Reload the page, or try a current browser."
        : "Ordinarium could not be downloaded. Check your connection, then reload the page."
    );
  }

  if (typeof WebAssembly !== "object") {
    explain("Ordinarium needs WebAssembly, which this browser lacks or has turned off. A current Firefox, Chrome, Edge or Safari has it.");
    return;
  }
  // A script that fails to load tells only the listeners that capture.
  addEventListener("error", function (event) {
    if (event.target === window || event.target instanceof HTMLScriptElement) explainFailure(event.error);
  }, true);
  addEventListener("unhandledrejection", function (event) {
    explainFailure(event.reason);
  });
})();
