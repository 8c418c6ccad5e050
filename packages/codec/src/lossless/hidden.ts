// The colour of a fully transparent pixel is never seen, so a lossy request may change it.
import { hasAlpha, type Picture } from '../picture.js';

/** If the hidden pixels are not of one colour, they all get that of the first visible pixel. */
export function withPlainHidden(picture: Picture): Picture {
  const { channels, data } = picture;
  if (!hasAlpha(channels)) return picture;
  const alpha = channels - 1;
  let [firstHidden, firstVisible, plain] = [-1, -1, true];
  for (let at = 0; at < data.length; at += channels) {
    if (data[at + alpha] > 0) {
      if (firstVisible < 0) firstVisible = at;
      continue;
    }
    if (firstHidden < 0) firstHidden = at;
    for (let colour = 0; colour < alpha; colour++) plain &&= data[at + colour] === data[firstHidden + colour];
  }
  if (plain) return picture;
  const cleaned = new Uint8Array(data);
  for (let at = 0; at < data.length; at += channels) {
    if (data[at + alpha] > 0) continue;
    for (let colour = 0; colour < alpha; colour++)
      cleaned[at + colour] = firstVisible < 0 ? 0 : data[firstVisible + colour];
  }
  return { ...picture, data: cleaned };
}
