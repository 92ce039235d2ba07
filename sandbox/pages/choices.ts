import { html } from 'hono/html';

export interface Choice {
  value: string;
  title: string;
  detail: string;
  /** Why a tester would pick this one. */
  hint?: string;
  disabled?: boolean;
}

/** A group of radio buttons. With nothing selected yet, the first is. */
export function choiceList(name: string, legend: string, choices: Choice[], selected?: string) {
  const checked = selected ?? choices.find((choice) => !choice.disabled)?.value;
  return html`<fieldset class="choices">
    <legend>${legend}</legend>
    ${choices.map(
      (choice) =>
        html`<label class="choice">
          <input
            type="radio"
            name="${name}"
            value="${choice.value}"
            ${choice.value === checked && 'checked'}
            ${choice.disabled && 'disabled'}
          />
          ${choiceSummary(choice)}
        </label>`,
    )}
  </fieldset>`;
}

export function choiceSummary({ title, detail, hint }: Omit<Choice, 'value'>) {
  return html`<span class="summary">
    <strong>${title}</strong>
    <span>${detail}</span>
    ${hint && html`<small>${hint}</small>`}
  </span>`;
}
