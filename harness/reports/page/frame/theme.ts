const STORED_AS = "rlconform-theme";

const { dataset } = document.documentElement;

export function recallTheme(): void {
  withStorage((storage) => {
    const theme = storage.getItem(STORED_AS);
    if (theme) dataset.theme = theme;
  });
}

export function switchTheme(): void {
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  const theme = isDark ? "light" : "dark";
  dataset.theme = theme;
  withStorage((storage) => storage.setItem(STORED_AS, theme));
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    // A sandboxed page has no storage, and its theme lasts until it is left.
  }
}
