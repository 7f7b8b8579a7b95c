<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Paths">

  <namedObjectSet name="Rows" class="asnx:TYPE-IDENTIFIER">
    <objectSet>
      <extension/>
    </objectSet>
  </namedObjectSet>

  <namedType name="Free">
    <type>
      <sequence>
        <element name="fields">
          <type>
            <sequenceOf>
              <element name="item" identifier="">
                <type>
                  <sequence>
                    <element name="id">
                      <type>
                        <constrained>
                          <type>
                            <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="id"/>
                          </type>
                          <table objectSet="Rows"/>
                        </constrained>
                      </type>
                    </element>
                    <element name="value">
                      <type>
                        <constrained>
                          <type>
                            <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
                          </type>
                          <table objectSet="Rows">
                            <restrictBy>id</restrictBy>
                          </table>
                        </constrained>
                      </type>
                    </element>
                  </sequence>
                </type>
              </element>
            </sequenceOf>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Captured">
    <type>
      <sequence>
        <element name="inner">
          <type>
            <choice>
              <element name="id" type="asnx:NULL"/>
              <element name="fields">
                <type>
                  <sequenceOf>
                    <element name="item" identifier="">
                      <type>
                        <expanded name="Field">
                          <module name="Paths"/>
                          <type>
                            <sequence>
                              <element name="id">
                                <type>
                                  <constrained>
                                    <type>
                                      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="id"/>
                                    </type>
                                    <table>
                                      <objectSet>
                                        <expanded objectSet="Rows">
                                          <module name="Paths"/>
                                        </expanded>
                                      </objectSet>
                                    </table>
                                  </constrained>
                                </type>
                              </element>
                              <element name="value">
                                <type>
                                  <constrained>
                                    <type>
                                      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
                                    </type>
                                    <table>
                                      <objectSet>
                                        <expanded objectSet="Rows">
                                          <module name="Paths"/>
                                        </expanded>
                                      </objectSet>
                                      <restrictBy>id</restrictBy>
                                    </table>
                                  </constrained>
                                </type>
                              </element>
                            </sequence>
                          </type>
                        </expanded>
                      </type>
                    </element>
                  </sequenceOf>
                </type>
              </element>
            </choice>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Repeated">
    <type>
      <sequence>
        <element name="deep">
          <type>
            <expanded name="Deep">
              <module name="Paths"/>
              <type>
                <sequence>
                  <element name="id">
                    <type>
                      <constrained>
                        <type>
                          <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="id"/>
                        </type>
                        <table>
                          <objectSet>
                            <expanded objectSet="Rows">
                              <module name="Paths"/>
                            </expanded>
                          </objectSet>
                        </table>
                      </constrained>
                    </type>
                  </element>
                  <element name="inner">
                    <type>
                      <sequence>
                        <element name="id" type="asnx:NULL"/>
                        <element name="value">
                          <type>
                            <constrained>
                              <type>
                                <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
                              </type>
                              <table>
                                <objectSet>
                                  <expanded objectSet="Rows">
                                    <module name="Paths"/>
                                  </expanded>
                                </objectSet>
                                <restrictBy>id</restrictBy>
                              </table>
                            </constrained>
                          </type>
                        </element>
                      </sequence>
                    </type>
                  </element>
                </sequence>
              </type>
            </expanded>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

</asnx:module>
