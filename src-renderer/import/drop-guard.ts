export const holdsFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;

/** A browser opens a file that nothing catches, in place of the app. This catches it on every screen. */
export function guardAgainstDrops(): void {
  addEventListener('dragover', (event) => {
    if (!holdsFiles(event) || event.defaultPrevented || !event.dataTransfer) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = 'none';
  });
  addEventListener('drop', (event) => holdsFiles(event) && event.preventDefault());
}
