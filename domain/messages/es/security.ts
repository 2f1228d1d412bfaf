import type source from '../en-GB/security';
import type { Translation } from '../translation';

export default {
  signIns: {
    whereYouAreSignedIn: 'Dónde tiene la sesión iniciada',
    endAnyYouDoNotRecognise: 'Si no reconoce alguna, ciérrela y cambie su contraseña.',
    signIns: 'Sesiones',
    browserOnSystem: '{browser} en {system}',
    unknownBrowser: 'Navegador desconocido',
    thisOne: 'Esta',
    startedTime: 'Inicio: {time}',
    lastSeenTime: 'Última actividad: {time}',
    lastSeenNow: 'Activa ahora',
    end: 'Cerrar',
    endAllTheOthers: 'Cerrar todas las demás',
    thatSignInHasEnded: 'Esa sesión se ha cerrado.',
    youAreSignedOutEverywhereElse: 'Se han cerrado todas sus demás sesiones.',
  },
  linkedAccounts: {
    linkedAccounts: 'Cuentas vinculadas',
    youCanSignInWithThese:
      'Puede iniciar sesión con ellas. Una cuenta desvinculada vuelve a vincularse si inicia sesión con su correo electrónico.',
    linkedTime: 'Vinculada el {time}',
    unlink: 'Desvincular',
    thatIsNoLongerLinked: 'Esa cuenta ya no está vinculada.',
    yourOnlyWayToSignIn: 'Es su única forma de iniciar sesión. Cree antes una contraseña en Ajustes.',
  },
  secondFactor: {
    secondFactor: 'Segundo factor',
    aStolenPasswordIsNotEnough:
      'Al iniciar sesión se pide también un código de una aplicación de su teléfono, así que no basta con una contraseña robada.',
    requiredOfStaff:
      'Esta tienda exige un segundo factor a su personal. Configure el suyo para usar la administración.',
    setItUp: 'Configurarlo',
    qrCode: 'Código QR para su aplicación de autenticación',
    scanThisWithAnAuthenticatorApp:
      'Escanéelo con una aplicación de autenticación, como Google Authenticator o su gestor de contraseñas.',
    orTypeThisKeyIntoTheApp: 'O escriba esta clave en la aplicación:',
    code: 'Código',
    theSixDigitsFromYourApp: 'Los seis dígitos de su aplicación o uno de sus códigos de recuperación.',
    digitsThatTheAppNowShows:
      'Los seis dígitos que muestra ahora la aplicación. Al activarlo se cierran todas sus demás sesiones.',
    turnItOn: 'Activarlo',
    cancel: 'Cancelar',
    on: 'Activado',
    recoveryCodesLeft:
      '{count, plural, one {Le queda # código} other {Le quedan # códigos}} de recuperación.',
    changeYourSecondFactor: 'Cambiar el segundo factor',
    moveToANewPhone: 'Pasar a otro teléfono',
    makeNewRecoveryCodes: 'Crear nuevos códigos de recuperación',
    turnItOff: 'Desactivarlo',
    saveYourRecoveryCodes: 'Guarde sus códigos de recuperación',
    eachSignsYouInOnce:
      'Cada uno le permite iniciar sesión una vez si pierde el teléfono. Guárdelos en otro lugar, porque no volverán a mostrarse.',
    recoveryCodes: 'Códigos de recuperación',
    downloadThem: 'Descargarlos',
    enterYourCode: 'Escriba su código',
    openYourApp: 'Abra su aplicación de autenticación para terminar de iniciar sesión como {email}.',
    lostYourPhone:
      '¿Ha perdido el teléfono y los códigos de recuperación? Un administrador puede restablecer su segundo factor.',
    startAgain: 'Empezar de nuevo',
    pleaseStartAgain: 'Empiece de nuevo',
    noLongerWaitingForACode: 'Este inicio de sesión ya no espera ningún código.',
    signInAgain: 'Volver a iniciar sesión',
  },
  secondFactorProblem: {
    enterTheCode: 'Escriba el código.',
    chooseWhatToDo: 'Elija qué hacer.',
    thatCodeIsNotRight:
      'Ese código no es correcto. Pruebe con el más reciente y compruebe la hora de su teléfono.',
    enterTheSixDigitsFromYourApp:
      'Escriba los seis dígitos de su aplicación o un código de recuperación sin usar.',
    thatCodeHasBeenUsed: 'Ese código ya se ha usado. Espere a que su aplicación muestre el siguiente.',
    youNoLongerHaveASecondFactor: 'Ya no tiene un segundo factor.',
    theShopsSecretHasChanged:
      'La clave secreta de la tienda ha cambiado y no puede comprobar los códigos de su aplicación. Use un código de recuperación.',
    thatTookTooLong: 'Ha pasado demasiado tiempo. Vuelva a iniciar sesión.',
    onlyForStaff: 'El segundo factor es para el personal de la tienda.',
    youHaveASecondFactorAlready: 'Ya tiene un segundo factor.',
    thatSetupIsOver: 'Esa configuración ha caducado y no ha cambiado nada. Empiece de nuevo.',
    requiredOfAllStaff: 'Esta tienda exige un segundo factor a todo su personal.',
  },
  invitation: {
    yourInvitation: 'Su invitación',
    joinTheShopsStaff: 'Únase al personal de la tienda',
    isInvitedToRole: 'Se ha invitado a {email} al rol «{role}».',
    chooseAPassword: 'Elija una contraseña',
    accept: 'Aceptar',
    acceptAndSignIn: 'Aceptar e iniciar sesión',
    youAreSignedInAsEmail: 'Ha iniciado sesión como {email}. Ciérrela y vuelva a abrir el enlace.',
    itHasBeenUsedOrWithdrawn: 'Ya se ha usado, se ha retirado o ha caducado.',
    askToSendItAgain: 'Pida a quien le invitó que se lo envíe de nuevo.',
    thatInvitationHasBeenUsed: 'Esa invitación ya se ha usado, se ha retirado o ha caducado. Pida otra.',
    forAnotherEmail: 'Esa invitación es para otro correo electrónico.',
    thisAddressHasAnAccountNow:
      'Esta dirección ya tiene una cuenta. Inicie sesión y vuelva a abrir el enlace.',
  },
} satisfies Translation<typeof source>;
