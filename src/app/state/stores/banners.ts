import { create } from 'zustand';

/** A message under the top bar. Unlike a toast, it stays until it is dismissed or another design is opened. */
export interface Banner {
  /** A new banner replaces the one on the same topic. */
  topic: string;
  tone: 'info' | 'error';
  title: string;
  /** May have several lines. */
  detail: string;
  actions?: { label: string; run: () => void }[];
}

export const useBanners = create<{ banners: Banner[] }>(() => ({ banners: [] }));

export function dismissBanner(topic: string): void {
  useBanners.setState(({ banners }) => ({ banners: banners.filter((banner) => banner.topic !== topic) }));
}

export function showBanner(banner: Banner): void {
  useBanners.setState(({ banners }) => {
    const index = banners.findIndex(({ topic }) => topic === banner.topic);
    return { banners: index < 0 ? [...banners, banner] : banners.with(index, banner) };
  });
}

export function clearBanners(): void {
  useBanners.setState({ banners: [] });
}
