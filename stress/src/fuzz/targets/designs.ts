// Design data, and the formulas that designs hold.
import { DataError, evaluateFormula, namesInFormula, renameInFormula } from '@platen/data';
import {
  acCommandToolDesignMode,
  acCommandToolRunDocument,
  acObjectTypeField,
  acObjectTypeTable,
  PDFCreactiveX,
  PDFCreactiveXError,
} from '@platen/facade';
import { Dict, PdfError, Stream } from '@platen/pdf-parser';
import { ChangeSet, saveToBytes } from '@platen/pdf-writer';
import { STEPS } from '../../exercise';
import type { Dice } from '../dice';
import { bytesOf, mutateText } from '../mutate';
import { mutateJson } from '../mutate-json';
import { designSamples } from '../samples/designs';
import { expression } from '../samples/texts';
import { EDITS, FUZZING_LIMITS, opening } from '../steps';
import { mutating, type Target } from '../target';

const VALUES = { Price: 9.99, Name: 'a', Day: new Date(0), Nothing: null };
const RECORDS = [VALUES, { ...VALUES, Price: -1e300 }, { Name: '12' }];

function mutateDesign(file: Uint8Array, dice: Dice): Uint8Array {
  const changes = ChangeSet.open(file);
  const [ofDocument, ...ofPages] = [changes.catalog, ...[...changes.pages].map(({ dict }) => dict)].flatMap(
    (owner) => owner.dict('PieceInfo')?.dict('Platen')?.dict('Private')?.stream('Design') ?? [],
  );
  const design = ofPages.length === 0 || dice.oneIn(6) ? ofDocument : dice.pick(ofPages);
  if (!design?.ref) throw new Error('The sample has no design data');
  const json = JSON.parse(Buffer.from(design.decode()).toString());
  dice.repeat(undefined, () => mutateJson(json, dice));
  changes.set(design.ref, new Stream(Dict.EMPTY, Buffer.from(JSON.stringify(json))));
  return saveToBytes(changes, { compress: false });
}

function run(pdf: PDFCreactiveX): void {
  pdf.DataSourceEx = RECORDS;
  pdf.DoCommandTool(acCommandToolRunDocument);
}

const RUNNING = [run, STEPS.render, (pdf: PDFCreactiveX) => pdf.DoCommandTool(acCommandToolDesignMode)];

function anyFormula(dice: Dice): Uint8Array {
  const formula = `=${expression(dice)}`;
  return dice.oneIn(3) ? mutateText(formula, dice) : bytesOf(formula);
}

function evaluate(input: Uint8Array): void {
  const formula = Buffer.from(input).toString();
  namesInFormula(renameInFormula(formula, (name) => `${name}]`));
  evaluateFormula(formula, VALUES);
}

/** The input is the formula of a cell, or of a field in a section of a report. */
function compileReport(input: Uint8Array): void {
  const pdf = new PDFCreactiveX({ limits: FUZZING_LIMITS });
  pdf.InitReport();
  pdf.DataTableOrView = 'Orders';
  pdf.CreateObject(acObjectTypeTable, 'Sample');
  for (const name of Object.keys(VALUES)) {
    const field = pdf.CreateObject(acObjectTypeField, name);
    field.Attribute('Section', 'Detail');
    field.Attribute('Text', `=Orders.${name}`);
  }
  const section = ['Detail', 'PageFooter', 'ReportFooter'].at(input.length % 4);
  pdf.CreateObject(acObjectTypeField, 'Total').Attribute('Section', section ?? '');
  pdf.ObjectAttribute(section ? 'Total' : 'Sample.Cells[2,1]', 'Text', Buffer.from(input).toString());
  run(pdf);
}

export const designTargets: Record<string, Target> = {
  design: {
    prepare: mutating(designSamples, mutateDesign),
    run: opening(STEPS.text, STEPS.render, STEPS.save, ...RUNNING, ...EDITS, STEPS.edit, STEPS.flatten),
  },
  formulas: { prepare: () => anyFormula, run: evaluate, refusals: [DataError, PdfError] },
  reports: { prepare: () => anyFormula, run: compileReport, refusals: [PDFCreactiveXError] },
};
