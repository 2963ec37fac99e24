import { useWindowEvent } from '@mantine/hooks';
import { useState } from 'react';
import { useLocation } from 'wouter';
import { useMay } from '../api/session';
import { toast } from '../ui/toast';
import './imports.css';
import { takeFile } from './source';

const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') === true;

/** A file dropped anywhere is imported. The browser would otherwise leave the console to show it. */
export function FileDrop() {
  const [, navigate] = useLocation();
  const [hovering, setHovering] = useState(false);
  const may = useMay();
  // What is typed in a dialog would be lost by going elsewhere.
  const isWelcome = () => may('operator') && !document.querySelector('[role="dialog"]');

  useWindowEvent('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    setHovering(isWelcome());
  });
  useWindowEvent('dragleave', (event) => event.relatedTarget ?? setHovering(false));
  useWindowEvent('drop', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    setHovering(false);
    const [file, ...others] = event.dataTransfer?.files ?? [];
    if (!file || !isWelcome()) return;
    if (others.length > 0) toast(`Only ${file.name} was read. Drop one file at a time, or a zip of them.`);
    takeFile(file);
    navigate('/import');
  });
  return hovering && <div className="file-drop">Drop the file to import it</div>;
}
