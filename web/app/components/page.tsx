import { type ReactNode, useEffect, useId } from 'react';

interface PageProps {
  title: string;
  /** A line under the title. */
  lead?: ReactNode;
  /** A line over the title, such as breadcrumbs. */
  above?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** The frame of every view. It also names the browser's tab. */
export function Page({ title, lead, above, actions, children }: PageProps) {
  useEffect(() => {
    document.title = `${title} · Valids`;
  }, [title]);
  return (
    <div className="page">
      <div className="page-head">
        {above}
        <div>
          <h1>{title}</h1>
          {lead && <p className="lead">{lead}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

export function Section({ title, actions, children }: { title: string; actions?: ReactNode; children: ReactNode }) {
  const id = useId();
  return (
    <section className="section" aria-labelledby={id}>
      <div className="section-head">
        <h2 id={id}>{title}</h2>
        {actions}
      </div>
      {children}
    </section>
  );
}

/** A table that scrolls sideways by itself on a narrow screen. */
export function Table({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div className="table" role="group" aria-label={label} tabIndex={0}>
      <table aria-label={label}>{children}</table>
    </div>
  );
}
