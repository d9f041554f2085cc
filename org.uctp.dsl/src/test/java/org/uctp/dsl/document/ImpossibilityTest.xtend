package org.uctp.dsl.document

import org.junit.jupiter.api.Test

import static org.junit.jupiter.api.Assertions.*

import static extension org.uctp.dsl.Texts.*

/** Where the solver's proofs are reported. */
class ImpossibilityTest {
    @Test def void aCourseThatNoRoomSeatsIsReportedAtItsName() {
        '''
            room A seats 1
            course B
            course [[C]]
            student s1 takes B, C
            student s2 takes C
        '''.assertProofs("no-room-fits")
    }

    @Test def void anOverloadedLecturerIsReportedAmongStudents() {
        '''
            student s1
            lecturer [[L]] unavailable Mon 4 to 9, Tue to Fri
            student s2
            course A online taught by L meets 2 times
            course B online taught by L meets 2 times
        '''.assertProofs("attendee-overloaded")
    }

    @Test def void moreMeetingsThanRoomSlotsAreReportedAtTheRoom() {
        '''
            days Mon
            periods 1
            room [[R]] seats 1
            course A
            course B
        '''.assertProofs("rooms-overloaded")
    }

    @Test def void coursesThatClashPairwiseAreAllMarked() {
        '''
            days Mon
            periods 2
            course [[A]] online
            course [[B]] online
            course [[C]] online
            student s1 takes A, B
            student s2 takes B, C
            student s3 takes A, C
        '''.assertProofs("too-many-clashes")
    }

    @Test def void pinsThatContradictEachOtherAreBothMarked() {
        '''
            room R seats 1
            room S seats 1
            course A meets 2 times
            course B
            course C
            pin A in S
            [[pin B at Mon 1 in R]]
            [[pin C at Mon 1 in R]]
        '''.assertProofs("pin-conflict")
    }

    def private void assertProofs(CharSequence marked, String code) {
        val findings = marked.assertFoundAtMarks
        assertEquals(#{code}, findings.map[it.code].toSet)
        assertTrue(findings.forall[impossibility])
        assertTrue(Document.parse(marked.unmarked).problem.present)
    }
}
