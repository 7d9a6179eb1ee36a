//! Plays sounds through what the system already has. Any failure means silence.

use std::sync::mpsc::{self, Receiver, Sender};

use crate::services::sound::SAMPLE_RATE;

/// Starts its thread at the first sound, so a muted game never opens the device.
#[derive(Default)]
pub struct Speaker(Option<Sender<Vec<i16>>>);

impl Speaker {
    pub fn play(&mut self, samples: &[f32]) {
        let sender = self.0.get_or_insert_with(|| {
            let (sender, receiver) = mpsc::channel();
            let _ = std::thread::Builder::new().name("sound".to_owned()).spawn(move || serve(&receiver));
            sender
        });
        let _ = sender.send(samples.iter().map(|sample| (sample * f32::from(i16::MAX)) as i16).collect());
    }
}

/// ALSA, loaded at run time. Sounds that overlap are mixed, and the device is closed between them.
#[cfg(target_os = "linux")]
fn serve(sounds: &Receiver<Vec<i16>>) -> Option<()> {
    use std::ffi::{c_char, c_int, c_long, c_uint, c_ulong, c_void};

    type Pcm = *mut c_void;
    const PLAYBACK: c_int = 0;
    const SIGNED_16_LITTLE_ENDIAN: c_int = 2;
    const INTERLEAVED_WRITES: c_int = 3;
    const LATENCY_MICROSECONDS: c_uint = 60_000;
    const BLOCK: usize = 512;
    extern "C" fn ignore_message() {}

    // SAFETY: the signatures are those of ALSA's headers, and the library is never unloaded. A handle is
    // used only between its successful opening and its closing, and each write is given its buffer's
    // length. The message handler reads none of the arguments, which the caller removes.
    unsafe {
        let alsa = std::mem::ManuallyDrop::new(libloading::Library::new("libasound.so.2").ok()?);
        let quieten =
            alsa.get::<unsafe extern "C" fn(extern "C" fn()) -> c_int>("snd_lib_error_set_handler").ok()?;
        let open = alsa
            .get::<unsafe extern "C" fn(*mut Pcm, *const c_char, c_int, c_int) -> c_int>("snd_pcm_open")
            .ok()?;
        let configure = alsa
            .get::<unsafe extern "C" fn(Pcm, c_int, c_int, c_uint, c_uint, c_int, c_uint) -> c_int>(
                "snd_pcm_set_params",
            )
            .ok()?;
        let write =
            alsa.get::<unsafe extern "C" fn(Pcm, *const i16, c_ulong) -> c_long>("snd_pcm_writei").ok()?;
        let recover = alsa.get::<unsafe extern "C" fn(Pcm, c_int, c_int) -> c_int>("snd_pcm_recover").ok()?;
        let drain = alsa.get::<unsafe extern "C" fn(Pcm) -> c_int>("snd_pcm_drain").ok()?;
        let close = alsa.get::<unsafe extern "C" fn(Pcm) -> c_int>("snd_pcm_close").ok()?;
        quieten(ignore_message);
        for mut waiting in sounds {
            let mut pcm = std::ptr::null_mut();
            if open(&raw mut pcm, c"default".as_ptr(), PLAYBACK, 0) < 0 {
                continue;
            }
            let mut status = configure(
                pcm,
                SIGNED_16_LITTLE_ENDIAN,
                INTERLEAVED_WRITES,
                1,
                SAMPLE_RATE,
                1,
                LATENCY_MICROSECONDS,
            );
            while status >= 0 && !waiting.is_empty() {
                for sound in sounds.try_iter() {
                    waiting.resize(waiting.len().max(sound.len()), 0);
                    waiting.iter_mut().zip(sound).for_each(|(sum, sample)| *sum = sum.saturating_add(sample));
                }
                match write(pcm, waiting.as_ptr(), waiting.len().min(BLOCK) as c_ulong) {
                    written @ 0.. => drop(waiting.drain(..written as usize)),
                    error => status = recover(pcm, error as c_int, 1),
                }
            }
            drain(pcm);
            close(pcm);
        }
    }
    Some(())
}

#[cfg(not(target_os = "linux"))]
fn wav(samples: &[i16]) -> Vec<u8> {
    let length = 2 * samples.len() as u32;
    // Its size; PCM and one channel; samples and bytes a second; two bytes and 16 bits a sample.
    let format = [16, 1 | 1 << 16, SAMPLE_RATE, 2 * SAMPLE_RATE, 2 | 16 << 16].map(u32::to_le_bytes);
    let (total, data) = ((length + 36).to_le_bytes(), bytemuck::cast_slice(samples));
    [b"RIFF", &total[..], b"WAVEfmt ", format.as_flattened(), b"data", &length.to_le_bytes(), data].concat()
}

/// `PlaySound`, where a new sound replaces the one before.
#[cfg(windows)]
fn serve(sounds: &Receiver<Vec<i16>>) -> Option<()> {
    const ASYNC_FROM_MEMORY_WITHOUT_DEFAULT: u32 = 0x1 | 0x4 | 0x2;
    #[link(name = "winmm")]
    unsafe extern "system" {
        fn PlaySoundW(sound: *const u8, module: *const u8, flags: u32) -> i32;
    }
    let stop = || {
        // SAFETY: a null sound stops playback, and returns once the last buffer is no longer read.
        unsafe { PlaySoundW(std::ptr::null(), std::ptr::null(), 0) }
    };
    let mut playing;
    let mut next = sounds.recv().ok();
    while let Some(sound) = next {
        playing = wav(&sound);
        // SAFETY: `playing` is a whole WAV file, and is neither changed nor dropped before `stop`.
        unsafe { PlaySoundW(playing.as_ptr(), std::ptr::null(), ASYNC_FROM_MEMORY_WITHOUT_DEFAULT) };
        next = sounds.recv().ok();
        stop();
    }
    Some(())
}

/// The `afplay` command, which every Mac has.
#[cfg(not(any(target_os = "linux", windows)))]
fn serve(sounds: &Receiver<Vec<i16>>) -> Option<()> {
    for (number, sound) in sounds.iter().enumerate() {
        let path = std::env::temp_dir().join(format!("seaview-{}-{number}.wav", std::process::id()));
        std::fs::write(&path, wav(&sound)).ok()?;
        std::thread::spawn(move || {
            let _ = std::process::Command::new("/usr/bin/afplay").arg(&path).output();
            let _ = std::fs::remove_file(path);
        });
    }
    Some(())
}
