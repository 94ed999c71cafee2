import { useLayoutEffect } from "preact/hooks";
import { useStored } from "./stored.ts";

/** Follows the system's theme until the returned function switches to the other. */
export function useTheme(): () => void {
  const [theme, setTheme] = useStored("theme");
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = theme ?? "";
  }, [theme]);
  const isDark = (): boolean =>
    theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  return () => setTheme(isDark() ? "light" : "dark");
}
